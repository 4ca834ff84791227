package org.multimodal.common.internal.calls;

import io.jenetics.Chromosome;
import io.jenetics.Genotype;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.variables.NamedChromosome;

/**
 * What the fitness function threw.
 *
 * @param cause the exception
 * @param genotype its input, if that is known
 */
public record Failure(Throwable cause, @Nullable Genotype<?> genotype) {
    private static final int SHOWN_GENES = 10;
    private static final int SHOWN_CHARACTERS = 40;

    /** Returns the failure behind what an evaluator threw for some genotypes. */
    static Failure of(Throwable thrown, List<? extends Genotype<?>> genotypes) {
        Throwable cause = unwrap(thrown);
        return new Failure(cause, genotypes.size() == 1 ? genotypes.get(0) : attachedTo(cause));
    }

    /** Returns the failure in a row of a journal, which does not keep the exception. */
    public static Failure recorded(Genotype<?> genotype) {
        return new Failure(new IllegalStateException("The journal has this evaluation as failed."), genotype);
    }

    public String message() {
        return "The fitness function failed%s: %s".formatted(genotype == null ? "" : " at " + show(genotype), cause);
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

    /** Returns the first values of a genotype, with their names if they have any and without idle ones. */
    public static String show(Genotype<?> genotype) {
        List<Chromosome<?>> active = IntStream.range(0, genotype.length())
                .filter(c -> !NamedChromosome.isIdle(genotype, c))
                .<Chromosome<?>>mapToObj(genotype::get)
                .toList();
        int hidden = active.stream().mapToInt(Chromosome::length).sum() - SHOWN_GENES;
        return active.stream()
                .flatMap(chromosome -> chromosome instanceof NamedChromosome
                        ? Stream.of(chromosome.toString())
                        : chromosome.stream().limit(SHOWN_GENES).map(gene -> String.valueOf(gene.allele())))
                .limit(SHOWN_GENES)
                .map(text -> text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text)
                .collect(Collectors.joining(", ", "[", hidden > 0 ? ", and " + hidden + " more]" : "]"));
    }

    /** Returns the end of the run that this means, with some words before its message. */
    public Stop toStop(String preface) {
        return Stop.failure(preface + message(), cause, genotype);
    }

    /** Tells whether a blocking call of the JDK was interrupted on the thread that runs the search, not on a worker. */
    boolean isOwnInterrupt() {
        return isOwnInterrupt(cause) || isOwnInterrupt(cause.getCause());
    }

    private static boolean isOwnInterrupt(@Nullable Throwable thrown) {
        List<String> callers = thrown instanceof InterruptedException
                ? Stream.of(thrown.getStackTrace())
                        .map(StackTraceElement::getClassName)
                        .toList()
                : List.of();
        return callers.contains(WholeBatches.class.getName()) && callers.get(0).startsWith("java.");
    }
}
