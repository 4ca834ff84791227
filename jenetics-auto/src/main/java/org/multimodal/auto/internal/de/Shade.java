package org.multimodal.auto.internal.de;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.auto.internal.strategy.Iterative;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;
import org.multimodal.common.internal.util.Numbers;

/**
 * L-SHADE: differential evolution whose population shrinks evenly over a planned number of evaluations. Labels are
 * taken from other members.
 */
public final class Shade extends Iterative {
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

    /**
     * With whole numbers, this part of the trials takes a whole difference in every variable. Such a step along a
     * valley lands on the lattice exactly, where a rounded one seldom does.
     */
    private static final double WHOLE_STEPS = 0.3;

    private Subspace space;
    private final RandomGenerator random;
    private final boolean onALattice;
    private final int firstSize;
    private final long planned;
    private final SuccessHistory history = new SuccessHistory();

    /** Parents that lost to their children. They keep the differences varied. */
    private final List<double[]> archive = new ArrayList<>();

    private List<Solution> members;
    private long tried;

    /** Starts from an evaluated population of at least four. */
    public Shade(Subspace space, List<Solution> first, long planned, RandomGenerator random) {
        this.space = space;
        this.random = random;
        this.onALattice = !space.isReal();
        this.firstSize = first.size();
        this.planned = planned;
        this.members = Solution.best(first, firstSize);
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
    protected void iterate(int wanted) {
        List<SuccessHistory.Setting> settings = new ArrayList<>(members.size());
        List<double[]> trials = new ArrayList<>(members.size());
        for (int k = 0; k < members.size(); k++) {
            settings.add(
                    onALattice && random.nextDouble() < WHOLE_STEPS
                            ? new SuccessHistory.Setting(1, 1)
                            : history.draw(random));
            trials.add(trial(k, settings.get(k)));
        }
        evaluate(trials, children -> {
            select(children, settings);
            tried += children.size();
            shrink();
        });
    }

    private void shrink() {
        double left = Math.max(0, 1 - (double) tried / planned);
        members = Solution.best(members, (int) Math.round(LAST_SIZE + left * (firstSize - LAST_SIZE)));
        while (archive.size() > ARCHIVE * members.size()) {
            Collections.swap(archive, random.nextInt(archive.size()), archive.size() - 1);
            archive.remove(archive.size() - 1);
        }
    }

    /** Crosses x with x + F(best - x) + F(a - b), for one of the best, a member a, and b also from the archive. */
    private double[] trial(int k, SuccessHistory.Setting setting) {

        int size = members.size();
        int first = other(size, k, k);
        int second = other(size + archive.size(), k, first);
        double[] x = members.get(k).x();
        double[] best = members.get(random.nextInt(Math.max(2, (int) Math.round(ELITE * size))))
                .x();
        double[] a = members.get(first).x();
        double[] b = second < size ? members.get(second).x() : archive.get(second - size);
        double[] trial = x.clone();
        int always = random.nextInt(x.length);
        for (int i = 0; i < x.length; i++) {
            if (i == always || random.nextDouble() < setting.rate()) {
                trial[i] = space.variable(i).kind() == Variable.Kind.LABEL
                        ? (random.nextBoolean() ? best : a)[i]
                        : inside(x[i] + setting.factor() * (best[i] - x[i] + a[i] - b[i]), x[i], i);
            }
        }
        return trial;
    }

    private int other(int count, int taken, int alsoTaken) {
        int index;
        do {
            index = random.nextInt(count);
        } while (index == taken || index == alsoTaken);
        return index;
    }

    /** A value beyond a bound goes halfway from its parent to that bound. */
    private double inside(double value, double parent, int variable) {
        double clamped =
                Numbers.clamp(value, space.box().min(variable), space.box().max(variable));
        return clamped == value || Math.abs(clamped - parent) <= space.grain(variable, parent)
                ? clamped
                : parent + (clamped - parent) / 2;
    }

    private void select(List<Solution> children, List<SuccessHistory.Setting> settings) {
        List<SuccessHistory.Success> successes = new ArrayList<>();
        for (int k = 0; k < children.size(); k++) {
            Solution parent = members.get(k);
            Solution child = children.get(k);
            double gain = parent.cost() - child.cost();
            if (gain > 0 && Double.isFinite(gain)) {
                archive.add(parent.x());
                successes.add(new SuccessHistory.Success(settings.get(k), gain));
            }
            if (child.isValid() && !parent.isBetterThan(child)) {
                members.set(k, child);
            }
        }
        history.learn(successes);
    }

    @Override
    public List<Solution> members() {
        return members;
    }

    @Override
    public boolean isOver() {
        return tried >= planned
                || Numbers.agree(
                        members.get(0).cost(), members.get(members.size() - 1).cost());
    }

    /** Keeps the plan and the history, if there are start points enough. */
    public boolean resume(Box bounds, List<Solution> start) {
        if (start.size() < LAST_SIZE) {
            return false;
        }
        space = Subspace.of(bounds);
        members = Solution.best(start, members.size());
        return true;
    }
}
