package org.multimodal.auto.internal.constraints;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multimodal.auto.internal.de.SuccessHistory;
import org.multimodal.auto.internal.space.Layout;
import org.multimodal.auto.internal.space.Residuals;
import org.multimodal.auto.internal.space.Slot;
import org.multimodal.auto.internal.space.Solution;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Strategy;
import org.multimodal.common.internal.util.Numbers;

/**
 * Differential evolution with the epsilon-level order of Takahama and Sakai (2006): violations up to a level count as
 * none, and the level sinks to zero. So a population first finds where the cost is low, and then closes in on the
 * limits. It needs no gradients, and so copes with kinks, steps and many optima. Each run is twice as large as the
 * last.
 */
final class EpsilonEvolution implements Strategy {
    private static final int FIRST_MEMBERS_PER_VARIABLE = 4;
    private static final int MOST_MEMBERS = 600;

    /**
     * The level begins at the violation of this part of the members, and sinks by a factor over so many generations.
     */
    private static final double FIRST_LEVEL = 0.2;

    private static final double LAST_LEVEL = 1e-7;
    private static final int SINKING_PER_VARIABLE = 15;

    private static final double ELITE = 0.15;
    private static final int PATIENCE = 40;

    private final Space<?, ?> space;
    private final RandomGenerator random;
    private final int[] free;
    private final List<Member> members = new ArrayList<>();
    private final List<SuccessHistory.Setting> settings = new ArrayList<>();
    private SuccessHistory history = new SuccessHistory();

    /** Each residual counts as a part of its median size in the first generation. */
    private double[] weights = {};

    private int size;
    private int generation;
    private int idleGenerations;
    private double firstLevel;

    private record Member(Solution solution, double cost, double violation) {}

    EpsilonEvolution(Space<?, ?> space) {
        this.space = space;
        this.random = space.random();
        this.free = space.layout().free(slot -> true);
        this.size = (int) Numbers.clamp(FIRST_MEMBERS_PER_VARIABLE * free.length, 16, MOST_MEMBERS / 4.0);
    }

    static boolean suits(Layout<?> layout) {
        return layout.permutations().isEmpty() && layout.free(slot -> slot.isNumeric() && slot.count() > 2).length > 0;
    }

    @Override
    public List<long[]> ask(int wanted) {
        if (members.isEmpty()) {
            size = Math.max(size, wanted);
            return Stream.generate(space::draw).limit(size).toList();
        }
        settings.clear();
        return members.stream().map(member -> trial(member.solution().values())).toList();
    }

    /** The mutation is current-to-pbest, and a value beyond a bound goes halfway to it. */
    private long[] trial(long[] x) {
        SuccessHistory.Setting setting = history.draw(random);
        settings.add(setting);
        long[] better = any((int) Math.ceil(ELITE * size));
        long[] a = any(size);
        long[] b = any(size);
        long[] trial = x.clone();
        int sure = free[random.nextInt(free.length)];
        for (int i : free) {
            Slot slot = space.layout().slots().get(i);
            if (i == sure || random.nextDouble() < setting.rate()) {
                double own = slot.number(x[i]);
                double aim =
                        own + setting.factor() * (slot.number(better[i]) - own + slot.number(a[i]) - slot.number(b[i]));
                double within = Numbers.clamp(aim, slot.number(slot.min()), slot.number(slot.max()));
                trial[i] = slot.isNumeric()
                        ? slot.nearest(within == aim ? aim : (own + within) / 2)
                        : random.nextBoolean() ? better[i] : a[i];
            }
        }
        return trial;
    }

    private long[] any(int among) {
        return members.get(random.nextInt(among)).solution().values();
    }

    @Override
    public void tell(List<Solution> solutions) {
        if (members.isEmpty()) {
            begin(solutions);
            return;
        }
        generation++;
        Comparator<Member> order = order(level());
        Member leader = members.get(0);
        List<SuccessHistory.Success> successes = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            Member child = member(solutions.get(k));
            int comparison = order.compare(child, members.get(k));
            if (comparison < 0) {
                successes.add(new SuccessHistory.Success(settings.get(k), 1));
            }
            if (comparison <= 0) {
                members.set(k, child);
            }
        }
        history.learn(successes);
        members.sort(order);
        idleGenerations = level() > 0 || order.compare(members.get(0), leader) < 0 ? 0 : idleGenerations + 1;
        if (idleGenerations > PATIENCE || hasConverged()) {
            members.clear();
            size = Math.min(MOST_MEMBERS, 2 * size);
        }
    }

    private void begin(List<Solution> solutions) {
        List<Residuals> all = solutions.stream()
                .flatMap(solution -> Stream.ofNullable(Residuals.of(solution)))
                .toList();
        if (all.isEmpty()) {
            return;
        }
        weights = IntStream.range(0, all.get(0).count())
                .mapToDouble(k -> 1 / spread(all, k))
                .toArray();
        solutions.forEach(solution -> members.add(member(solution)));
        members.sort(order(0));
        firstLevel =
                members.get((int) (FIRST_LEVEL * Math.min(size, all.size()))).violation();
        history = new SuccessHistory();
        generation = 0;
        idleGenerations = 0;
    }

    private static double spread(List<Residuals> all, int k) {
        double[] sizes = all.stream()
                .mapToDouble(residuals -> Math.abs(residuals.get(k)))
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        return sizes.length == 0 ? 1 : sizes[sizes.length / 2];
    }

    private Member member(Solution solution) {
        Residuals residuals = Residuals.of(solution);
        return residuals == null
                ? new Member(solution, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)
                : new Member(solution, residuals.cost(), residuals.violation(weights));
    }

    double level() {
        double progress = (double) generation / (SINKING_PER_VARIABLE * (free.length + 3));
        return progress < 1 ? firstLevel * Math.pow(LAST_LEVEL, progress) : 0;
    }

    private static Comparator<Member> order(double level) {
        return Comparator.<Member>comparingDouble(member -> Math.max(level, member.violation()))
                .thenComparingDouble(Member::cost);
    }

    /** The members agree, or lie so close together far above the best of the run that they cannot reach it. */
    private boolean hasConverged() {
        Member leader = members.get(0);
        Member last = members.get(size * 3 / 4);
        Residuals best = Residuals.of(space.best());
        double spread = Math.abs(last.cost() - leader.cost());
        return last.violation() <= level()
                && (spread <= 1e-12 * Math.abs(leader.cost())
                        || (best != null && best.isFeasible() && leader.cost() - best.cost() > 300 * spread));
    }
}
