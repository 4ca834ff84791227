package org.multimodal.auto.internal.noise;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Layout;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.evaluation.Belief;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.fitness.Terms;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Ranking;

/** Draws the fitness of points. Unlike a {@link Space}, it remembers nothing. */
final class Sampler<G extends Gene<?, G>, C extends Comparable<? super C>> {
    private final Run<G, C> run;
    private final Layout<G> layout;

    Sampler(Run<G, C> run, Layout<G> layout) {
        this.run = run;
        this.layout = layout;
    }

    Run<G, C> run() {
        return run;
    }

    Layout<G> layout() {
        return layout;
    }

    long[] anyPoint() {
        return layout.values(run.engine().genotypeFactory().newInstance());
    }

    /** Returns a point or its repair, or null if the engine's constraint refuses it. */
    long @Nullable [] admit(long[] point) {
        Genotype<G> genotype = layout.genotype(point);
        if (run.constraints().redraws()) {
            return run.constraints().admit(genotype) ? point : null;
        }
        Genotype<G> admitted = run.constraints()
                .admit(genotype, repaired -> layout.genotype(layout.values(repaired)), repaired -> true);
        return admitted == null ? null : layout.values(admitted);
    }

    /** Returns one draw for each admitted point. It is null for a refused point, a failure and NaN. */
    List<@Nullable C> draw(List<long @Nullable []> points) {
        Iterator<Phenotype<G, C>> members = run.gate()
                .evaluate(points.stream()
                        .filter(Objects::nonNull)
                        .map(layout::genotype)
                        .toList())
                .iterator();
        List<@Nullable C> draws = new ArrayList<>();
        points.forEach(point -> draws.add(point == null ? null : fitness(members.next())));
        shuffleRepeats(points, draws);
        return draws;
    }

    /** A journal has the draws of one point in the order in which they ended, so that order must not matter. */
    private void shuffleRepeats(List<long @Nullable []> points, List<@Nullable C> draws) {
        Map<LongBuffer, List<Integer>> places = new LinkedHashMap<>();
        for (int k = 0; k < points.size(); k++) {
            long[] point = points.get(k);
            if (point != null) {
                places.computeIfAbsent(LongBuffer.wrap(point), key -> new ArrayList<>())
                        .add(k);
            }
        }
        for (List<Integer> same : places.values()) {
            List<@Nullable C> own = new ArrayList<>();
            same.forEach(k -> own.add(draws.get(k)));
            own.sort(this::compare);
            Numbers.shuffle(own, run.random());
            IntStream.range(0, own.size()).forEach(j -> draws.set(same.get(j), own.get(j)));
        }
    }

    /** Returns so many draws of one admitted point. */
    List<@Nullable C> draw(long[] point, int count) {
        return draw(Collections.nCopies(count, point));
    }

    /** Returns for each admitted point the mean of so many draws, with a margin on each noisy limit. */
    List<@Nullable C> means(List<long @Nullable []> points, int repeats) {
        if (repeats == 1) {
            return draw(points);
        }
        List<long @Nullable []> batch = new ArrayList<>();
        points.forEach(point -> batch.addAll(Collections.nCopies(repeats, point)));
        List<@Nullable C> draws = draw(batch);
        List<@Nullable C> means = new ArrayList<>();
        for (int from = 0; from < draws.size(); from += repeats) {
            Mean<C> mean = mean(draws.subList(from, from + repeats));
            means.add(
                    mean.count() == 0
                            ? null
                            : mean.value() instanceof Constrained
                                    ? mean.cautious(1, run.ranking().optimize())
                                    : mean.value());
        }
        return means;
    }

    Mean<C> mean(List<@Nullable C> draws) {
        Mean<C> mean = new Mean<>();
        for (C draw : draws) {
            if (draw != null) {
                mean.add(draw);
            }
        }
        return mean;
    }

    /** Reports a point as the best, with the mean of its draws. */
    void report(long[] point, Mean<C> draws, boolean assured) {
        if (draws.count() > 0) {
            run.gate()
                    .believe(new Belief<>(
                            Phenotype.of(
                                    layout.genotype(point), run.generation().number(), draws.value()),
                            draws.uncertainty(),
                            assured ? draws.cautious(3, run.ranking().optimize()) : null));
        }
    }

    private @Nullable C fitness(Phenotype<G, C> member) {
        if (member.isEvaluated() && !Mean.takes(member.fitness())) {
            throw Stop.failure(
                    "noisy() needs a fitness that has a mean, which is Constrained"
                            + " or one of the JDK's immutable numbers, " + "but it was a "
                            + member.fitness().getClass().getName() + ".",
                    null);
        }
        return member.isEvaluated() && !Ranking.isNaN(member.fitness()) ? member.fitness() : null;
    }

    /** Returns a negative number if the first draw is the better one. */
    int compare(@Nullable C a, @Nullable C b) {
        return a == null || b == null
                ? Boolean.compare(a == null, b == null)
                : run.ranking().compare(a, b);
    }

    double cost(@Nullable C draw) {
        return draw == null || Terms.isInfeasible(draw)
                ? Double.NaN
                : run.ranking().cost(draw);
    }
}
