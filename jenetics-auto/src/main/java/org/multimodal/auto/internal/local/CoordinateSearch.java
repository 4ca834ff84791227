package org.multimodal.auto.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Iterative;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;

/** A search along every axis through one point. If the variables are independent, the best of each add up. */
public final class CoordinateSearch extends Iterative {
    /** The variables count as independent if their joint gain is within this part of the sum of their gains. */
    private static final double TOLERANCE = 0.1;

    /** The same for the first probes, which prove it if they add up to within this part. */
    private static final double EXACT = 1e-4;

    /** A longer batch would join the gains too seldom. */
    private static final int LONGEST_BATCH = 24;

    private final Box box;
    private final Solution base;
    private final RandomGenerator random;
    private final List<LineSearch> lines = new ArrayList<>();
    private final double[] firstProbes;
    private final double[] firstRises;
    private int probes;
    private int depthAtGain;
    private double promised;
    private boolean tested;
    private boolean exact;
    private boolean additive;

    public CoordinateSearch(Subspace space, Solution base, RandomGenerator random) {
        this.box = space.cells();
        this.base = base;
        this.random = random;
        this.firstProbes = base.x().clone();
        this.firstRises = new double[firstProbes.length];
        this.additive = box.dimension() == 1;
        for (int i = 0; i < box.dimension(); i++) {
            lines.add(new LineSearch((base.x()[i] - box.min(i)) / box.width(i), base.cost()));
        }
    }

    /** Evaluates probes along one axis after the other, and the point that joins the best of the earlier ones. */
    @Override
    protected void iterate(int wanted) {
        if (!tested && depth() >= 1) {
            tested = true;
            evaluate(firstProbes, this::test);
            return;
        }
        double gain =
                lines.stream().mapToDouble(line -> base.cost() - line.least()).sum();
        boolean joining = gain > promised
                && lines.stream().filter(line -> line.least() < base.cost()).count() > 1;
        int size = Math.max(wanted, Math.min(LONGEST_BATCH, lines.size() + 1));
        double[] positions = new double[Math.min(joining ? size - 1 : size, room())];
        List<double[]> batch = new ArrayList<>(size);
        for (int k = 0; k < positions.length; k++) {
            int axis = (probes + k) % lines.size();
            positions[k] = lines.get(axis).ask(random);
            double[] x = base.x().clone();
            x[axis] = box.min(axis) + positions[k] * box.width(axis);
            batch.add(x);
        }
        if (joining) {
            batch.add(joined());
        }
        evaluate(batch, solutions -> {
            learn(positions, solutions);
            if (joining) {
                depthAtGain = gain - promised > 1e-6 * gain ? depth() : depthAtGain;
                promised = gain;
                additive =
                        Math.abs(base.cost() - solutions.get(positions.length).cost() - gain) <= TOLERANCE * gain;
            }
        });
    }

    private void learn(double[] positions, List<Solution> solutions) {
        for (int k = 0; k < positions.length; k++) {
            // The penalty for a broken limit does not add up, and a failure has no rise.
            if (probes < lines.size() && solutions.get(k).isFeasible()) {
                firstProbes[probes] = solutions.get(k).x()[probes];
                firstRises[probes] = solutions.get(k).cost() - base.cost();
            }
            lines.get(probes++ % lines.size()).tell(positions[k], cost(solutions.get(k)));
        }
    }

    /** A point that breaks a limit costs only a little more than the best of the run, which may be below the base. */
    private double cost(Solution probe) {
        return base.isFeasible() && !probe.isFeasible()
                ? Math.max(probe.cost(), Math.nextUp(base.cost()))
                : probe.cost();
    }

    /** If the variables are independent, the first probes of all axes at once rise by the sum of their rises. */
    private void test(Solution all) {
        double miss = all.cost() - base.cost() - Arrays.stream(firstRises).sum();
        exact = Arrays.stream(firstRises).filter(rise -> rise != 0).count() > 1
                && Math.abs(miss)
                        < EXACT * Arrays.stream(firstRises).map(Math::abs).sum();
    }

    private double[] joined() {
        double[] x = new double[lines.size()];
        Arrays.setAll(x, i -> box.min(i) + lines.get(i).bestPosition() * box.width(i));
        return x;
    }

    private int room() {
        return (LineSearch.CAPACITY - 1) * lines.size() - probes;
    }

    /** Returns the probes so far along each axis. */
    public int depth() {
        return probes / lines.size();
    }

    /** Tells whether its last gain is recent for its depth. */
    public boolean isGaining() {
        return depth() < 20 + 1.6 * depthAtGain && !isOver();
    }

    @Override
    public boolean isOver() {
        return room() == 0;
    }

    /** Tells whether the gains along the axes added up when they were last joined. */
    public boolean isAdditive() {
        return exact || additive;
    }

    public boolean hasJoined() {
        return promised > 0;
    }

    public Solution base() {
        return base;
    }
}
