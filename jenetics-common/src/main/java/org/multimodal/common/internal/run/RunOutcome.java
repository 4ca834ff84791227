package org.multimodal.common.internal.run;

import io.jenetics.Gene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Fit;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.calls.Failure;
import org.multimodal.common.internal.evaluation.Ledger;
import org.multimodal.common.internal.evaluation.SearchContext;
import org.multimodal.common.internal.fitness.Front;
import org.multimodal.common.internal.fitness.NoFit;
import org.multimodal.common.internal.fitness.Spread;
import org.multimodal.common.internal.util.Require;

/** The one implementation of {@link Outcome}, kept apart so that outcomes can grow. */
public record RunOutcome<G extends Gene<?, G>, C extends Comparable<? super C>>(
        List<Phenotype<G, C>> optima,
        long evaluations,
        StopReason stopReason,
        long seed,
        long failures,
        @Nullable Failure failure,
        double standardError,
        long skippedRows,
        List<Phenotype<G, C>> front,
        Optimize direction,
        Fit fit,
        List<Outcome.Strategy> strategies)
        implements Outcome<G, C> {
    public RunOutcome {
        optima = List.copyOf(optima);
    }

    /** Returns the outcome of a run that could not report one. */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> RunOutcome<G, C> failed(
            List<Phenotype<G, C>> best, long evaluations, long seed) {
        return new RunOutcome<>(
                best,
                evaluations,
                StopReason.FAILED,
                seed,
                0,
                null,
                0,
                0,
                best,
                Optimize.MINIMUM,
                NoFit.of(best.isEmpty() ? null : best.get(0)),
                List.of());
    }

    /** Returns the outcome of a run or study, given its best and what its search has found, if it has begun one. */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> RunOutcome<G, C> of(
            SearchContext<G, C> context,
            @Nullable Phenotype<G, C> best,
            @Nullable Findings<G, C> findings,
            StopReason reason,
            long seed,
            long skippedRows) {
        Ledger<G, C> ledger = context.ledger();
        List<Phenotype<G, C>> alone = Stream.ofNullable(best).toList();
        Front<Phenotype<G, C>> front = ledger.objectives().front();
        List<Phenotype<G, C>> optima = front.size() > 0
                ? Stream.concat(alone.stream(), front.ends().stream().skip(1)).toList()
                : best == null
                                || findings == null
                                || ledger.isConstant()
                                || ledger.objectives().areSeveral()
                        ? alone
                        : findings.ledBy(best);
        return new RunOutcome<>(
                optima,
                ledger.evaluations(),
                reason,
                seed,
                ledger.failures(),
                ledger.firstFailure(),
                ledger.standardError(),
                skippedRows,
                front.size() > 0
                        ? front.items().stream()
                                .sorted(context.ranking().bestFirst())
                                .toList()
                        : alone,
                context.ranking().optimize(),
                best == null || findings == null ? NoFit.of(best) : findings.fit(best),
                findings == null ? List.of() : findings.strategies());
    }

    public RunOutcome<G, C> withStandardError(double error) {
        return new RunOutcome<>(
                optima,
                evaluations,
                stopReason,
                seed,
                failures,
                failure,
                error,
                skippedRows,
                front,
                direction,
                fit,
                strategies);
    }

    @Override
    public List<Phenotype<G, C>> front(int count) {
        Require.atLeast("The count of front", count, 1);
        return Spread.of(front, direction, count);
    }

    @Override
    public Phenotype<G, C> best() {
        if (optima.isEmpty()) {
            throw new NoSuchElementException("The run ended before its first evaluation: " + stopReason);
        }
        return optima.get(0);
    }

    @Override
    public Optional<SearchException> firstFailure() {
        return Optional.ofNullable(failure)
                .map(first -> new SearchException(first.message(), first.cause(), this, first.genotype()));
    }

    @Override
    public String toString() {
        return "Outcome[best=%s%s, optima=%d, evaluations=%d%s, stopReason=%s, seed=%d]"
                .formatted(
                        optima.isEmpty() ? "none" : best(),
                        front.size() > 1
                                ? ", front=" + front.size()
                                : standardError == 0 ? "" : ", standardError=" + standardError,
                        optima.size(),
                        evaluations,
                        failures == 0 ? "" : ", failures=" + failures,
                        stopReason,
                        seed);
    }
}
