package org.multimodal.forking;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.multimodal.common.Event;
import org.multimodal.common.Event.Restarted.Cause;
import org.multimodal.common.Point;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Optima;
import org.multimodal.common.internal.population.Optimum;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;

/** The paper's loop: the parent and its children share the time, and the parent forks when its leader stalls. */
final class ForkingSearch<C extends Comparable<? super C>> implements Search<DoubleGene, C> {
    /** A leader within this part of a cube's side from its wall is pressing towards the inside. */
    private static final double WALL = 0.02;

    private final Landscape<C> landscape;
    private final Run<DoubleGene, C> run;
    private final Options options;
    private final Optima<C> optima;
    private final Deque<Child> children = new ArrayDeque<>();
    private final Parent parent;
    /** The children that have yet to take their turns in this round. */
    private final Deque<Child> waiting = new ArrayDeque<>();

    private CubeShape nextShape;
    private Group active;
    private int turnsTaken;
    private long forks;

    ForkingSearch(Landscape<C> landscape, Options options) {
        this.landscape = landscape;
        this.run = landscape.run();
        this.options = options;
        this.optima = new Optima<>(landscape);
        this.nextShape = options.nextShape(landscape.domain(), run.random());
        this.parent = new Parent(landscape, options.model(), this::isBlocked);
        this.active = parent.group();
    }

    private boolean isBlocked(double[] x) {
        for (Child child : children) {
            if (child.cube().contains(x)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void step() {
        Child child = waiting.peekFirst();
        if (child == null) {
            stepParent();
            if (++turnsTaken == options.parentGenerations()) {
                turnsTaken = 0;
                if (options.trigger() == null) {
                    attendToTheBest();
                }
                children.stream().filter(each -> !each.isDone()).forEach(waiting::add);
            }
        } else {
            stepChild(child);
            if (++turnsTaken == options.childGenerations() || child.isDone()) {
                turnsTaken = 0;
                waiting.removeFirst();
            }
        }
    }

    private void stepParent() {
        parent.evolve();
        Point leader = parent.leader();
        if (options.trigger() == null && leader != null && !parent.group().leads() && isAtAWall(leader)) {
            restartParent(Cause.CAPTURED);
        } else if (options.trigger() == null
                ? parent.group().isFinished()
                : parent.meets(options.trigger(), nextShape)) {
            if (leader != null && options.trigger() == null && !parent.group().leads()) {
                // A child here would take time from the one that searches around the best.
                optima.add(parent.group());
                restartParent(Cause.CONVERGED);
            } else if (leader != null) {
                fork(leader);
            } else {
                // The cubes leave the parent no room, or all that it met was NaN.
                dropOldest();
                restartParent(Cause.CONVERGED);
            }
        }
        active = parent.group();
    }

    private boolean isAtAWall(Point point) {
        return children.stream()
                .map(Child::cube)
                .anyMatch(cube -> IntStream.range(0, cube.dimension())
                        .allMatch(i -> Math.max(cube.min(i) - point.get(i), point.get(i) - cube.max(i))
                                <= WALL * cube.width(i)));
    }

    private void restartParent(Cause cause) {
        parent.group().announceRestart(cause);
        parent.restart(false);
    }

    private void fork(Point leader) {
        startChild(leader, options.copyMembers() ? parent.group().members() : List.of());
        parent.restart(options.trigger() != null);
    }

    private void startChild(Point centre, List<Point> members) {
        if (children.size() == options.maxChildren()) {
            dropOldest();
        }
        run.emit(new Event.Forked<>(run.evaluations(), ++forks, nextShape.around(centre, landscape.domain())));
        children.addLast(new Child(forks, landscape, options.childModel(), nextShape, centre, members));
        nextShape = options.nextShape(landscape.domain(), run.random());
    }

    /** Better optima often lie next to good ones, so once the best point is left alone, it gets a new child. */
    private void attendToTheBest() {
        Point best = landscape.best();
        if (best == null
                || Double.isNaN(best.cost())
                || parent.group().leads()
                || children.stream().anyMatch(child -> !child.isDone() && child.cost() <= best.cost())) {
            return;
        }
        children.stream().filter(child -> child.cost() <= best.cost()).toList().forEach(this::drop);
        startChild(best, List.of());
        parent.update(null);
    }

    /** A better point in its cube, as another island may have found, shows that a child's result is no optimum. */
    private void list(Child child) {
        Point best = landscape.best();
        if (best == null || !(best.cost() < child.cost() && child.cube().contains(best.coordinates()))) {
            optima.add(child.result(), true);
        }
    }

    private void dropOldest() {
        if (!children.isEmpty()) {
            drop(children.getFirst());
        }
    }

    private void drop(Child child) {
        children.remove(child);
        Optimum result = child.result();
        list(child);
        run.emit(new Event.ChildDropped<>(run.evaluations(), child.number(), landscape.phenotype(result.point())));
    }

    private void stepChild(Child child) {
        double bestBefore = landscape.bestCost();
        active = child.group();
        active.evolve();
        boolean moved = options.movingCubes() && child.follow();
        if (moved) {
            run.emit(new Event.CubeMoved<>(run.evaluations(), child.number(), child.cube()));
        }
        boolean improved = active.bestCost() < bestBefore;
        if (moved || improved) {
            parent.update(improved ? active.best() : null);
        }
        if (options.trigger() == null ? active.isFinished() || child.isFutile() : active.isConverged()) {
            child.finish();
            list(child);
        }
    }

    @Override
    public List<Phenotype<DoubleGene, C>> population() {
        return landscape.phenotypes(active.members());
    }

    @Override
    public Findings<DoubleGene, C> findings() {
        children.forEach(this::list);
        return optima;
    }
}
