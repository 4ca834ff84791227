package org.multimodal.auto.internal.front;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.archive.Optima;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.plan.Plan;
import org.multimodal.auto.internal.portfolio.Portfolio;
import org.multimodal.auto.internal.schedule.Budget;
import org.multimodal.auto.internal.schedule.Candidate;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.schedule.Incumbent;
import org.multimodal.auto.internal.schedule.Scheduler;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.util.Ranking;

/**
 * A whole search for one objective, on a weighted sum of several. It starts from the best point by that sum, and so may
 * push an end or the knee, or find the way out of a local front.
 */
final class WeightedSum<G extends Gene<?, G>> implements Strategy {
    /** Those that take long for each point, or that need the run itself. */
    private static final Set<Part> LEFT_OUT =
            Set.of(Part.GAUSSIAN_PROCESS, Part.TRUST_REGION, Part.BREEDING, Part.OPTIMUM_TESTS, Part.SAMPLE);

    /**
     * It goes on while the sum falls by this, in units of the frame. The last digits of one point are of no use to a
     * front.
     */
    static final double PROGRESS = 0.003;

    /** The most points that it asks for side by side. */
    private static final int WIDEST = 24;

    /** Its own optima and beliefs are of no interest. */
    private static final Incumbent NOBODY = new Incumbent() {
        @Override
        public void believe(double[] x, Mean<Object> draws, boolean assured) {}

        @Override
        public void trustTheBest(boolean confirmed) {}

        @Override
        public boolean meetsTheTarget(Object fitness) {
            return false;
        }

        @Override
        public void restarted(Solution best) {}
    };

    private final FrontArchive front;
    private final Space<G> space;
    private final Archive archive;
    private final Scheduler<G> scheduler;
    private final double[] weights;
    private final double[] origin;
    private final long patience;
    private List<Candidate<G>> asked = List.of();
    private long spent;
    private long gainedAt;
    private double gain;
    private boolean over;

    /** A sum, and how many evaluations its search may take: in all, and without progress. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Goal(double[] weights, long length, long patience, boolean hasRules) {}

    WeightedSum(Context outer, Space<G> space, FrontArchive front, Goal goal) {
        Frame frame = front.isEmpty() ? null : front.frame(FrontArchive.USUAL);
        this.front = front;
        this.space = space;
        this.patience = goal.patience();
        this.weights = IntStream.range(0, goal.weights().length)
                .mapToDouble(i -> goal.weights()[i] / (frame == null ? 1 : frame.range()[i]))
                .toArray();
        this.origin = frame == null ? new double[weights.length] : frame.ideal();
        this.archive = new Archive(space, new Ranking(Optimize.MINIMUM), OptionalLong.of(goal.length() + 1));
        Solution start = front.isEmpty()
                ? outer.archive().best()
                : Collections.min(front.members(), Comparator.comparingDouble(member -> sum(member.costs))).solution;
        Stream.ofNullable(start).forEach(own -> archive.add(own.x(), space.key(own.x()), fitness(own)));
        Context context = new Context(
                space,
                archive,
                new Optima(space, archive),
                outer.effects(),
                new Budget(() -> spent, OptionalLong.of(goal.length())),
                outer.random(),
                () -> Math.min(outer.workers(), WIDEST),
                NOBODY);
        // The run's own scheduler makes the genotypes, and holds them to the constraint.
        Genotype<G> unused = space.encode(outer.bestOrDrawn());
        Candidate.Validator<G> all = (points, part) -> points.stream()
                .map(x -> new Candidate<>(x, unused))
                .collect(Collectors.<@Nullable Candidate<G>>toList());
        Portfolio portfolio = new Portfolio(context, facts -> Plan.of(facts).without(LEFT_OUT), goal.hasRules());
        this.scheduler = new Scheduler<>(context, portfolio, all, goal.hasRules());
    }

    private double sum(double[] costs) {
        return IntStream.range(0, costs.length)
                .mapToDouble(i -> weights[i] * (costs[i] - origin[i]))
                .sum();
    }

    private @Nullable Object fitness(Solution solution) {
        double[] costs = front.costsOf(solution);
        Measures measures = solution.measures();
        if (costs == null || measures == null) {
            return null;
        }
        Constrained value = Constrained.minimize(sum(costs));
        for (Constrained.Term term : measures.terms()) {
            value = value.between(term.value(), term.min(), term.max());
        }
        return measures.terms().isEmpty() ? (Object) value.objective() : value;
    }

    @Override
    public List<double[]> ask(int wanted) {
        asked = scheduler.ask(wanted, Math.max(wanted, WIDEST));
        return asked.stream().map(Candidate::x).toList();
    }

    @Override
    public void tell(List<Solution> solutions) {
        spent += solutions.size();
        double before = archive.bestCost();
        for (int k = 0; k < solutions.size(); k++) {
            Solution solution = solutions.get(k);
            scheduler.tell(asked.get(k), solution.x(), space.key(solution.x()), fitness(solution));
        }
        gain += before - archive.bestCost() > 0 ? before - archive.bestCost() : 0;
        if (gain > PROGRESS || front.isEmpty()) {
            gain = 0;
            gainedAt = spent;
        }
        over = solutions.isEmpty() || spent - gainedAt > patience;
    }

    @Override
    public Object search() {
        return this;
    }

    @Override
    public double yardstick() {
        return PROGRESS;
    }

    @Override
    public boolean isOver() {
        return over;
    }
}
