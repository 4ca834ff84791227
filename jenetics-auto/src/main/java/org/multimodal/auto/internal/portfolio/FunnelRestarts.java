package org.multimodal.auto.internal.portfolio;

import org.multimodal.auto.internal.restart.Attempt;

/** Searches around the leaders of funnels, whose neighbours are often better still. */
final class FunnelRestarts extends Restarts {
    FunnelRestarts(Archive<?> archive) {
        super(archive);
    }

    @Override
    Attempt launch() {
        return archive.funnels().launch();
    }

    @Override
    public boolean isReady() {
        return !archive.funnels().isEmpty();
    }
}
