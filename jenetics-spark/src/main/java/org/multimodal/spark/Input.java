package org.multimodal.spark;

import io.jenetics.Genotype;
import java.io.Serial;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells which genotype raised an exception. It is a {@link Supplier}, since this module knows no other of ours. */
final class Input extends RuntimeException implements Supplier<@Nullable Genotype<?>> {
    @Serial
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Genotype<?> genotype;

    Input(Genotype<?> genotype) {
        super("Raised on a Spark executor, for one genotype of the batch.", null, false, false);
        this.genotype = genotype;
    }

    @Override
    public @Nullable Genotype<?> get() {
        return genotype;
    }
}
