package org.multimodal.common.internal.population;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Box;
import org.multimodal.common.Event;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.geometry.Topology;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.util.Numbers;

/** A run seen as real coordinates and costs: what the techniques for {@code DoubleGene} work on. */
public final class Landscape<C extends Comparable<? super C>> {
    /** So many points are drawn around the best guess, in cubes between these parts of the ranges. */
    private static final int SURROUNDING = 24;

    private static final double LEAST_CUBE = 1e-4;
    private static final double GREATEST_CUBE = 0.1;

    private final Run<DoubleGene, C> run;
    private final Encoding encoding;
    private final Topology topology;
    private final Admission<DoubleGene, C> admission;
    private double firstCost = Double.NaN;

    /** Creates the landscape of a run. A fitness that is no number has the cost NaN. */
    public Landscape(Run<DoubleGene, C> run, Encoding encoding, boolean torus) {
        this.run = run;
        this.encoding = encoding;
        this.topology = new Topology(encoding.domain(), torus);
        this.admission = new Admission<>(run, encoding, topology);
    }

    public Run<DoubleGene, C> run() {
        return run;
    }

    public Encoding encoding() {
        return encoding;
    }

    public Topology topology() {
        return topology;
    }

    public Box domain() {
        return encoding.domain();
    }

    /** Returns the cost of the best point of the run, or NaN if there is none yet. */
    public double bestCost() {
        Phenotype<DoubleGene, C> best = run.gate().best();
        return best == null ? Double.NaN : cost(best);
    }

    /** Returns the first finite cost that was evaluated, or NaN if there is none yet. */
    double firstCost() {
        return firstCost;
    }

    /** Returns the best point of the run, or null if there is none yet. */
    public @Nullable Point best() {
        Phenotype<DoubleGene, C> best = run.gate().best();
        return best == null ? null : point(best);
    }

    /** Returns the stream's start population, evaluated and best first. A valid member keeps the fitness it has. */
    public List<Point> startPoints() {
        return startPoints(domain());
    }

    /** Returns the same for the members that lie in a box. */
    public List<Point> startPoints(Box bounds) {
        List<Phenotype<DoubleGene, C>> known = new ArrayList<>();
        List<double[]> unknown = new ArrayList<>();
        for (Phenotype<DoubleGene, C> member : run.startPopulation()) {
            double[] x = domain().clamp(encoding.decode(member.genotype()));
            if (bounds.contains(x) && isKnown(member)) {
                known.add(member);
            } else {
                unknown.add(x);
            }
        }
        run.gate().adopt(known);
        List<Point> points = evaluate(unknown, bounds::contains);
        points.removeIf(point -> !ArenaPoint.isEvaluated(point));
        known.forEach(member -> points.add(point(member)));
        if (run.hasGuesses() && !points.isEmpty()) {
            points.addAll(surroundings(Collections.min(points, Point.BEST_FIRST), bounds));
        }
        return Points.best(points, points.size());
    }

    /** A lone point among random ones would have no say in a population, and nothing tells how exact a guess is. */
    private List<Point> surroundings(Point guess, Box bounds) {
        List<double[]> draws = IntStream.range(0, SURROUNDING)
                .mapToObj(
                        k -> Placement.near(guess, Numbers.logUniform(run.random(), LEAST_CUBE, GREATEST_CUBE), bounds)
                                .startBox()
                                .sample(run.random()))
                .toList();
        return evaluate(draws, bounds::contains).stream()
                .filter(ArenaPoint::isEvaluated)
                .toList();
    }

    /** Tells listeners that a population with this best point, if any, is given up. */
    void announceRestart(Event.Restarted.Cause cause, @Nullable Point best) {
        run.emit(new Event.Restarted<>(
                run.evaluations(), cause, Optional.ofNullable(best).map(this::phenotype)));
    }

    /** Tells whether a member from outside the search is valid and has its fitness. */
    boolean isKnown(Phenotype<DoubleGene, C> member) {
        return member.isEvaluated()
                && encoding.matches(member.genotype())
                && run.constraints().accepts(member);
    }

    /**
     * Evaluates the candidates that are allowed, before and after their repair, and refuses the others. One whose
     * evaluation fails comes back as a refused one does.
     */
    public List<Point> evaluate(List<double[]> candidates, Predicate<double[]> allowed) {
        List<Point> points = new ArrayList<>(candidates.size());
        List<Genotype<DoubleGene>> batch = new ArrayList<>(candidates.size());
        int[] places = new int[candidates.size()];
        List<@Nullable Genotype<DoubleGene>> admitted = admission.admit(candidates, allowed);
        for (double[] candidate : candidates) {
            Genotype<DoubleGene> genotype = admitted.get(points.size());
            if (genotype != null) {
                places[batch.size()] = points.size();
                batch.add(genotype);
            }
            points.add(ArenaPoint.refused(genotype == null ? candidate.clone() : candidate));
        }
        List<Phenotype<DoubleGene, C>> evaluated = run.gate().evaluate(batch);
        for (int k = 0; k < evaluated.size(); k++) {
            Phenotype<DoubleGene, C> member = evaluated.get(k);
            if (member.isEvaluated()) {
                points.set(places[k], point(member, candidates.get(places[k])));
                firstCost = Double.isFinite(firstCost) ? firstCost : cost(member);
            } else {
                points.set(
                        places[k], ArenaPoint.refused(candidates.get(places[k]).clone()));
            }
        }
        return points;
    }

    public Point point(Phenotype<DoubleGene, C> phenotype) {
        return Points.of(phenotype, encoding, run.ranking());
    }

    /** Returns the point of a phenotype, on a torus with the coordinates that are nearest to a reference. */
    Point point(Phenotype<DoubleGene, C> phenotype, double[] reference) {
        return new ArenaPoint(
                topology.unwrap(encoding.decode(phenotype.genotype()), reference), cost(phenotype), phenotype);
    }

    @SuppressWarnings("unchecked") // Points are not generic, to keep models simple; all of a run's come from here.
    public Phenotype<DoubleGene, C> phenotype(Point point) {
        return (Phenotype<DoubleGene, C>) ((ArenaPoint) point).phenotype();
    }

    /** Returns the phenotypes of those points that were evaluated. */
    public List<Phenotype<DoubleGene, C>> phenotypes(List<Point> points) {
        List<Phenotype<DoubleGene, C>> phenotypes = new ArrayList<>(points.size());
        for (Point point : points) {
            if (ArenaPoint.isEvaluated(point)) {
                phenotypes.add(phenotype(point));
            }
        }
        return phenotypes;
    }

    private double cost(Phenotype<DoubleGene, C> phenotype) {
        return run.ranking().cost(phenotype.fitness());
    }
}
