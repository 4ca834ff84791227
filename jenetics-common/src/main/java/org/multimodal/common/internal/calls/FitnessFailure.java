package org.multimodal.common.internal.calls;

import static java.util.Objects.requireNonNull;

import io.jenetics.Chromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.Seq;
import java.io.Serial;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.StopReason;

/** What the fitness function threw, with the genotype that it was given. */
final class FitnessFailure extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1L;

    private static final int SHOWN_GENES = 10;
    private static final int SHOWN_CHARACTERS = 40;

    private final transient @Nullable Genotype<?> genotype;

    private FitnessFailure(Throwable cause, @Nullable Genotype<?> genotype) {
        super(
                "The fitness function failed%s: %s".formatted(genotype == null ? "" : " at " + show(genotype), cause),
                cause,
                false,
                false);
        this.genotype = genotype;
    }

    /** Returns the failure behind what an evaluator threw for some members. */
    static FitnessFailure of(Throwable thrown, Seq<? extends Phenotype<?, ?>> members) {
        Throwable cause = unwrap(thrown);
        return new FitnessFailure(cause, members.size() == 1 ? members.get(0).genotype() : attachedTo(cause));
    }

    /** An evaluator that knows the genotype, as Spark's does, attaches a supplier of it as a suppressed exception. */
    private static @Nullable Genotype<?> attachedTo(Throwable cause) {
        for (Throwable suppressed : cause.getSuppressed()) {
            if (suppressed instanceof Supplier<?> input && input.get() instanceof Genotype<?> genotype) {
                return genotype;
            }
        }
        return null;
    }

    private static Throwable unwrap(Throwable thrown) {
        Throwable cause = thrown.getCause();
        return cause != null && isWrapper(thrown, cause) ? unwrap(cause) : thrown;
    }

    private static boolean isWrapper(Throwable thrown, Throwable cause) {
        // A fork-join pool rethrows from another thread through a copy that has no message of its own.
        boolean isCopy = thrown.getClass() == cause.getClass()
                && (thrown.getMessage() == null || thrown.getMessage().equals(cause.toString()));
        return isCopy
                || thrown instanceof CancellationException
                || thrown instanceof CompletionException
                || thrown instanceof ExecutionException;
    }

    private static String show(Genotype<?> genotype) {
        int hidden = genotype.geneCount() - SHOWN_GENES;
        return genotype.stream()
                .<Gene<?, ?>>flatMap(Chromosome::stream)
                .limit(SHOWN_GENES)
                .map(gene -> String.valueOf(gene.allele()))
                .map(text -> text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text)
                .collect(Collectors.joining(", ", "[", hidden > 0 ? ", and " + hidden + " more]" : "]"));
    }

    /** Returns the end of the run that this means. Call it on the thread that waited for the evaluator. */
    Stop toStop() {
        Throwable cause = requireNonNull(getCause());
        if (isOwnInterrupt(cause) || isOwnInterrupt(cause.getCause())) {
            // Whoever caught it may have cleared the flag.
            Thread.currentThread().interrupt();
        }
        return Thread.currentThread().isInterrupted()
                ? new Stop(StopReason.INTERRUPTED)
                : Stop.failure(String.valueOf(getMessage()), cause, genotype);
    }

    /** Tells whether a blocking call of the JDK was interrupted on the thread that runs the search, not on a worker. */
    private static boolean isOwnInterrupt(@Nullable Throwable thrown) {
        List<String> callers = thrown instanceof InterruptedException
                ? Stream.of(thrown.getStackTrace())
                        .map(StackTraceElement::getClassName)
                        .toList()
                : List.of();
        return callers.contains(Batches.class.getName()) && callers.get(0).startsWith("java.");
    }
}
