package org.multimodal.auto.internal.de;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.multimodal.common.Arena;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.population.SelfTerminating;
import org.multimodal.common.internal.util.Numbers;

/** L-SHADE in an arena: differential evolution whose population shrinks evenly over a planned number of evaluations. */
public final class ShadePopulation implements SelfTerminating {
    public static final int LAST_SIZE = 4;

    /** The paper's p and r_arc. */
    private static final double ELITE = 0.11;

    private static final double ARCHIVE = 2.6;

    /** The paper has 18 members a variable for 10,000 evaluations a variable. */
    private static final double MEMBERS_PER_VARIABLE = 18;

    private static final long USUAL_EVALUATIONS_PER_VARIABLE = 10_000;

    /** A little more of a cut in the plan falls on the size than on the generations. */
    private static final double SIZE_EXPONENT = 0.6;

    /** Bounds the memory of a population, which holds a genotype for each member. */
    private static final int MAX_GENES = 200_000;

    private final Arena arena;
    private final int firstSize;
    private final long planned;
    private final SuccessHistory history = new SuccessHistory();

    /** Parents that lost to their children. They keep the differences varied. */
    private final List<double[]> archive = new ArrayList<>();

    private List<Point> members;
    private long tried;

    public ShadePopulation(Arena arena, int firstSize, long planned) {
        this.arena = arena;
        this.firstSize = firstSize;
        this.planned = planned;
        this.members = Points.best(arena.populate(firstSize), firstSize);
        this.tried = firstSize;
    }

    public static long usualPlan(int dimension) {
        return USUAL_EVALUATIONS_PER_VARIABLE * dimension;
    }

    /** Returns the paper's size for its budget. With less, both the size and the generations are cut. */
    public static int firstSize(int dimension, long planned) {
        double part = Math.min(1, (double) planned / usualPlan(dimension));
        double size = MEMBERS_PER_VARIABLE * dimension * Math.pow(part, SIZE_EXPONENT);
        return (int) Math.max(2 * LAST_SIZE, Math.min(Math.round(size), MAX_GENES / dimension));
    }

    @Override
    public void evolve() {
        List<SuccessHistory.Setting> settings = new ArrayList<>(members.size());
        List<double[]> trials = new ArrayList<>(members.size());
        for (int k = 0; k < members.size(); k++) {
            settings.add(history.draw(arena.random()));
            trials.add(trial(k, settings.get(k)));
        }
        select(arena.evaluate(trials), settings);
        tried += trials.size();
        double left = Math.max(0, 1 - (double) tried / planned);
        members = Points.best(members, (int) Math.round(LAST_SIZE + left * (firstSize - LAST_SIZE)));
        while (archive.size() > ARCHIVE * members.size()) {
            Collections.swap(archive, arena.random().nextInt(archive.size()), archive.size() - 1);
            archive.remove(archive.size() - 1);
        }
    }

    /** Crosses x with x + F(best - x) + F(a - b), for one of the best, a member a, and b also from the archive. */
    private double[] trial(int k, SuccessHistory.Setting setting) {
        RandomGenerator random = arena.random();
        int size = members.size();
        int first = other(size, k, k);
        int second = other(size + archive.size(), k, first);
        double[] x = ArenaPoint.view(members.get(k));
        double[] best = ArenaPoint.view(members.get(random.nextInt(Math.max(2, (int) Math.round(ELITE * size)))));
        double[] a = ArenaPoint.view(members.get(first));
        double[] b = second < size ? ArenaPoint.view(members.get(second)) : archive.get(second - size);
        double[] trial = x.clone();
        int always = random.nextInt(x.length);
        for (int i = 0; i < x.length; i++) {
            if (i == always || random.nextDouble() < setting.rate()) {
                trial[i] = inside(x[i] + setting.factor() * (best[i] - x[i] + a[i] - b[i]), x[i], i);
            }
        }
        return trial;
    }

    private int other(int count, int taken, int alsoTaken) {
        int index;
        do {
            index = arena.random().nextInt(count);
        } while (index == taken || index == alsoTaken);
        return index;
    }

    /** A value beyond a bound goes halfway from its parent to that bound. */
    private double inside(double value, double parent, int variable) {
        double clamped = Numbers.clamp(
                value, arena.bounds().min(variable), arena.bounds().max(variable));
        return clamped == value ? value : parent + (clamped - parent) / 2;
    }

    private void select(List<Point> children, List<SuccessHistory.Setting> settings) {
        List<SuccessHistory.Success> successes = new ArrayList<>();
        for (int k = 0; k < children.size(); k++) {
            Point parent = members.get(k);
            Point child = children.get(k);
            double gain = parent.cost() - child.cost();
            if (gain > 0 && Double.isFinite(gain)) {
                archive.add(ArenaPoint.view(parent));
                successes.add(new SuccessHistory.Success(settings.get(k), gain));
            }
            if (ArenaPoint.isEvaluated(child) && !parent.isBetterThan(child)) {
                members.set(k, child);
            }
        }
        history.learn(successes);
    }

    @Override
    public List<Point> members() {
        return members;
    }

    @Override
    public boolean isConverged() {
        return tried >= planned
                || Numbers.agree(
                        members.get(0).cost(), members.get(members.size() - 1).cost());
    }

    /** Keeps the plan and the history, if there are start points enough. */
    @Override
    public boolean resume() {
        if (arena.startPoints().size() < LAST_SIZE) {
            return false;
        }
        members = Points.best(arena.startPoints(), members.size());
        return true;
    }
}
