package org.multimodal.auto.internal.portfolio;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.restart.Models;
import org.multimodal.auto.internal.restart.Schedule;
import org.multimodal.auto.internal.restart.SubSearch;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Search;
import org.multimodal.common.internal.util.Numbers;

/**
 * The search for one best optimum at any scale. Users type large bounds where they know none, and parameters differ by
 * orders of magnitude. So if the bounds are large, or the best values are small beside them, a second portfolio
 * searches by order of magnitude, and takes turns with the plain one.
 */
public final class Scales<C extends Comparable<? super C>> implements Search<DoubleGene, C> {
    /** Values are small if they lie so many decades below their bounds on average. Random ones lie 0.43 below. */
    private static final double SMALL = 1.5;

    /** A single value counts with at most so many. */
    private static final double MOST_DECADES = 4;

    /** The second portfolio tells sizes apart down to this, or to a millionth of the bound if that is less. */
    private static final double FLOOR = 1e-4;

    /** A bound of this size is seldom a natural one. */
    private static final double LARGE_BOUND = 1e4;

    /** The share of the portfolio that has found the best point, where the other's is 1. */
    private static final double HOLDER = 3;

    /** A gain of less than this part of the cost is a refinement, and changes no share. */
    private static final double TRIFLE = 1e-9;

    /** The plain portfolio runs alone for so many evaluations for each variable. */
    private static final long HEAD_START = 20;

    private final Landscape<C> plain;
    private final Schedule schedule;
    private View holder;
    private List<Phenotype<DoubleGene, C>> population;
    private boolean small;

    /** A portfolio, which is made when it first gets a turn. */
    private final class View implements SubSearch {
        private final Supplier<Portfolio<C>> factory;
        private final BooleanSupplier suits;
        private @Nullable Portfolio<C> portfolio;

        View(Supplier<Portfolio<C>> factory, BooleanSupplier suits) {
            this.factory = factory;
            this.suits = suits;
        }

        Portfolio<C> portfolio() {
            portfolio = portfolio != null ? portfolio : factory.get();
            return portfolio;
        }

        @Override
        public List<Point> step() {
            double before = plain.bestCost();
            if (!equals(holder)) {
                portfolio().noteAStrangersBest();
            }
            List<Point> points = portfolio().step();
            population = plain.phenotypes(points);
            if (Double.compare(plain.bestCost(), before) < 0) {
                small = isBestSmall();
                holder = before - plain.bestCost() <= TRIFLE * Math.abs(plain.bestCost()) ? holder : this;
            }
            return points;
        }

        @Override
        public boolean isReady() {
            return suits.getAsBoolean();
        }
    }

    public Scales(Landscape<C> plain, Models models, Set<Part> parts) {
        this.plain = plain;
        this.schedule = new Schedule(plain.run()::evaluations);
        List<Point> starts = plain.startPoints();
        this.population = plain.phenotypes(starts);
        this.small = isBestSmall();
        this.holder = add(new View(() -> new Portfolio<>(plain, models, parts, starts), () -> true));
        if (parts.contains(Part.MAGNITUDES)
                && models.areBuiltIn()
                && variables().allMatch(i -> plain.domain().width(i) > 1e-9 * bound(i))) {
            boolean large = variables().anyMatch(i -> bound(i) >= LARGE_BOUND && least(i) < 1e-3 * bound(i));
            long from = plain.run().evaluations() + HEAD_START * plain.domain().dimension();
            add(new View(
                    () -> byMagnitude(models, parts), () -> plain.run().evaluations() >= from && (large || small)));
        }
        if (starts.isEmpty()) {
            holder.step();
        }
    }

    private View add(View view) {
        schedule.add(view, () -> view.equals(holder) ? HOLDER : 1);
        return view;
    }

    private Portfolio<C> byMagnitude(Models models, Set<Part> parts) {
        Encoding encoding = plain.encoding()
                .byMagnitude(i -> Math.max(least(i), Numbers.clamp(FLOOR, 1e-290 * bound(i), 1e-6 * bound(i))));
        Landscape<C> landscape = new Landscape<>(plain.run(), encoding, false);
        return new Portfolio<>(
                landscape,
                models,
                parts,
                Stream.ofNullable(landscape.best())
                        .filter(best -> Double.isFinite(best.cost()))
                        .toList());
    }

    private IntStream variables() {
        return IntStream.range(0, plain.domain().dimension());
    }

    /** Returns the greatest size that a variable can have. */
    private double bound(int i) {
        return Math.max(-plain.domain().min(i), plain.domain().max(i));
    }

    private double least(int i) {
        return Math.abs(Numbers.clamp(0, plain.domain().min(i), plain.domain().max(i)));
    }

    private boolean isBestSmall() {
        Point best = plain.best();
        return best != null
                && variables()
                                .mapToDouble(i -> Math.min(MOST_DECADES, Math.log10(bound(i) / Math.abs(best.get(i)))))
                                .average()
                                .orElseThrow()
                        > SMALL;
    }

    @Override
    public void step() {
        schedule.step();
    }

    @Override
    public List<Phenotype<DoubleGene, C>> population() {
        return population;
    }

    @Override
    public Findings<DoubleGene, C> findings() {
        return holder.portfolio().findings();
    }
}
