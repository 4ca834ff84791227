package org.multimodal.auto.internal;

/** Searches around the leaders of funnels, whose neighbours are often better still. */
final class Forks extends Restarts {
    Forks(Findings<?> findings) {
        super(findings);
    }

    @Override
    Attempt launch() {
        return findings.funnels().launch();
    }

    @Override
    public boolean isReady() {
        return !findings.funnels().isEmpty();
    }
}
