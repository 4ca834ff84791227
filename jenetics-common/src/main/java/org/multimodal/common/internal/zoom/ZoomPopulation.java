package org.multimodal.common.internal.zoom;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.multimodal.common.Box;
import org.multimodal.common.Model;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.population.PopulationArena;
import org.multimodal.common.internal.population.Progress;
import org.multimodal.common.internal.population.SelfTerminating;

/**
 * The user's engine in a zoom window, as {@link Model#ofZoomedEngine()} describes it.
 *
 * <p>Selection leaves many duplicates. Their places go to draws from the {@link Window}, which steer it, and to
 * {@link AxisProbes}, which make the long jumps that magnified alterers no longer can.
 */
public final class ZoomPopulation implements SelfTerminating {
    /** Points that differ by less than this part of each range are one place to a closed window. */
    private static final double SAME_PLACE = 1e-5;
    /** A better point that lies this many deviations away takes the window with it. */
    private static final double OUTSIDE = 3;

    private static final int UPDATES_PER_GENERATION = 3;

    private final PopulationArena<?> arena;
    private final Breeder<?> breeder;
    private final double[] ranges;
    private final Window window;
    private final AxisProbes probes;
    private final Progress progress;
    private List<Point> members;
    private Point followed;
    private double costAtLastReturn = Double.NaN;

    public ZoomPopulation(PopulationArena<?> arena) {
        this(arena, Breeder.of(arena));
    }

    /** Returns the model of another engine than the run's. It must have the run's type of fitness. */
    @SuppressWarnings("unchecked") // Arenas are not generic, to keep models simple.
    public static <C extends Comparable<? super C>> Model model(Engine<DoubleGene, C> engine) {
        return arena ->
                new ZoomPopulation((PopulationArena<C>) arena, new Breeder<>((PopulationArena<C>) arena, engine));
    }

    private ZoomPopulation(PopulationArena<?> arena, Breeder<?> breeder) {
        this.arena = arena;
        this.breeder = breeder;
        this.ranges = arena.ranges();
        this.members = arena.populate(breeder.populationSize());
        this.followed = best();
        this.window = new Window(arena, ranges, followed);
        this.progress = new Progress(ranges.length);
        this.probes = new AxisProbes(arena, ranges);
    }

    @Override
    public void evolve() {
        members = breeder.before(members);
        Point best = best();
        Box frame = window.frame();
        Breeder.Offspring offspring = breeder.breed(members, frame);
        List<Point> next = distinct(best, offspring.kept());
        List<double[]> batch = offspring.born();
        if (window.isClosed()) {
            batch.removeIf(child -> isSamePlace(child, ArenaPoint.view(best)));
        }
        int bred = batch.size();
        int vacancies = vacancies(next.size() + bred);
        int probed = window.isClosed() ? vacancies : probes.shareOf(vacancies);
        batch.addAll(probes.draw(best, i -> window.isClosed() ? 0 : frame.width(i), probed));
        batch.addAll(window.draw(vacancies - probed));

        List<Point> evaluated = arena.evaluateInPlace(batch);
        probes.learn(best, evaluated.subList(bred, bred + probed));
        window.learn(evaluated.subList(bred + probed, evaluated.size()), best());
        follow(best, evaluated.subList(0, bred + probed));
        refineWhatWasLeft();
        next.addAll(evaluated);
        members = breeder.after(
                next.size() > breeder.populationSize() ? Points.best(next, breeder.populationSize()) : next);
    }

    /** Returns the number of new points. If duplicates free too few places, the worst members lose theirs. */
    private int vacancies(int taken) {
        int size = breeder.populationSize();
        return Math.max(size - taken, Math.min(size, UPDATES_PER_GENERATION * window.minDraws()));
    }

    /** Moves the window to a new best point that it did not find itself. */
    private void follow(Point before, List<Point> foreign) {
        followed = best();
        if (followed.isBetterThan(before)
                && foreign.contains(followed)
                && (window.isClosed() || !window.isNear(followed, OUTSIDE, 0))) {
            window.jumpTo(followed);
        }
    }

    /** The window follows its draws, and may wander off from a lucky best point. No best is given up unrefined. */
    private void refineWhatWasLeft() {
        Point best = best();
        progress.record(best.cost(), Double.NaN, arena.candidates());
        boolean left = window.isClosed() ? !window.isNear(best, OUTSIDE, SAME_PLACE) : progress.isStalled();
        if (left && Double.compare(best.cost(), costAtLastReturn) < 0) {
            costAtLastReturn = best.cost();
            window.closeIn(best);
            progress.extend();
        }
    }

    private boolean isSamePlace(double[] a, double[] b) {
        return IntStream.range(0, a.length).allMatch(i -> Math.abs(a[i] - b[i]) <= SAME_PLACE * ranges[i]);
    }

    private Point best() {
        Point best = arena.best();
        return best != null
                ? best
                : members.isEmpty() ? ArenaPoint.refused(Boxes.centre(arena.startBox())) : members.get(0);
    }

    private static List<Point> distinct(Point best, List<Point> points) {
        Set<Point> distinct = new LinkedHashSet<>();
        distinct.add(best);
        distinct.addAll(points);
        return new ArrayList<>(distinct);
    }

    @Override
    public List<Point> members() {
        return members;
    }

    @Override
    public boolean resume() {
        members = Points.best(arena.startPoints(), breeder.populationSize());
        if (!best().equals(followed)) {
            followed = best();
            if (!window.isNear(followed, OUTSIDE, 0)) {
                window.jumpTo(followed);
            }
        }
        return true;
    }

    @Override
    public boolean isConverged() {
        return window.isClosed() ? probes.areSpent() : progress.isStalled();
    }
}
