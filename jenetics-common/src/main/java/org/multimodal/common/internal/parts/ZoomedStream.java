package org.multimodal.common.internal.parts;

import static java.util.Objects.requireNonNull;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.RetryConstraint;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.util.Ranking;
import org.multimodal.common.internal.zoom.Offspring;
import org.multimodal.common.internal.zoom.Space;
import org.multimodal.common.internal.zoom.Zoom;

/**
 * The zoom of one population in a plain engine. The engine hands a generation from thread to thread through futures, so
 * the fields need no lock.
 */
final class ZoomedStream<C extends Comparable<? super C>> implements Space {
    /** A population that starts in one place still gets a window of this part of the ranges. */
    private static final double LEAST_START_SIZE = 1e-4;

    private final Encoding encoding;
    private final @Nullable Constraint<DoubleGene, C> constraint;
    private Phase phase = Phase.NEW;
    private Box startBox;
    private List<Point> startPoints = List.of();
    private Ranking ranking = new Ranking(Optimize.MINIMUM);
    private @Nullable Zoom zoom;
    private @Nullable Point best;

    /** What the zoom has asked for in this generation, with null for a point that the constraint rejects. */
    private final List<@Nullable Genotype<DoubleGene>> asked = new ArrayList<>();

    /**
     * The population's size, and how many distinct members outlived the last generation. Survivors are hidden from an
     * alterer.
     */
    private int size;

    private int kept;
    private long tried;

    private enum Phase {
        NEW,
        BEGUN,
        ALTERED
    }

    ZoomedStream(Encoding encoding, @Nullable Constraint<DoubleGene, C> constraint) {
        this.encoding = encoding;
        this.constraint = constraint;
        this.startBox = encoding.domain();
    }

    void begin(ISeq<Phenotype<DoubleGene, C>> population) {
        if (phase == Phase.NEW && population.nonEmpty()) {
            // A restart shows the best so far among its new members, and the window must not span the way to it.
            List<Phenotype<DoubleGene, C>> fresh =
                    population.stream().filter(Phenotype::nonEvaluated).toList();
            startBox = span(2 * fresh.size() > population.size() ? fresh : population.asList());
        }
        phase = Phase.BEGUN;
    }

    private Box span(List<Phenotype<DoubleGene, C>> members) {
        Box hull = Boxes.hull(members.stream()
                .map(member -> bounds().clamp(encoding.decode(member.genotype())))
                .toList());
        double widest = IntStream.range(0, hull.dimension())
                .mapToDouble(i -> hull.width(i) / bounds().width(i))
                .max()
                .orElseThrow();
        return widest == 0
                ? bounds()
                : Boxes.around(
                        Boxes.centre(hull), i -> Math.max(widest, LEAST_START_SIZE) * bounds().width(i), bounds());
    }

    AltererResult<DoubleGene, C> alter(
            Seq<Phenotype<DoubleGene, C>> parents,
            long generation,
            Alterer<DoubleGene, C> alterer,
            UnaryOperator<double[]> steer) {
        if (phase == Phase.NEW) {
            throw new IllegalStateException(
                    "ZoomWindow has lost its interceptor: call its setup after interceptor(..).");
        }
        phase = Phase.ALTERED;
        Offspring offspring = Offspring.<C>of(
                points(parents),
                zoom == null ? startBox : zoom.frame(),
                encoding,
                seen -> alterer.alter(seen, generation).population());
        List<double[]> batch = offspring.born().stream()
                .map(child -> steer.apply(bounds().clamp(child)))
                .toList();
        if (zoom != null) {
            batch = zoom.ask(requireNonNull(best), batch, kept, size);
        }
        asked.clear();
        batch.forEach(x -> asked.add(admit(Phenotype.of(encoding.encode(x), generation))));
        ISeq<Phenotype<DoubleGene, C>> members = Stream.concat(
                        offspring.kept().stream().map(this::phenotype),
                        asked.stream()
                                .filter(Objects::nonNull)
                                .map(genotype -> Phenotype.<DoubleGene, C>of(genotype, generation)))
                .collect(ISeq.toISeq());
        return new AltererResult<>(members, batch.size());
    }

    /** The engine would repair a point too, but then the window could not tell what became of it. */
    private @Nullable Genotype<DoubleGene> admit(Phenotype<DoubleGene, C> member) {
        if (constraint == null || constraint.test(member)) {
            return member.genotype();
        }
        Phenotype<DoubleGene, C> repaired =
                constraint instanceof RetryConstraint ? null : constraint.repair(member, member.generation());
        return repaired != null && constraint.test(repaired) ? repaired.genotype() : null;
    }

    EvolutionResult<DoubleGene, C> end(EvolutionResult<DoubleGene, C> result) {
        if (phase == Phase.BEGUN) {
            throw new IllegalStateException("ZoomWindow has lost its alterer: call its setup after alterers(..).");
        }

        size = zoom == null
                ? result.population().size()
                        + asked.stream()
                                .mapToInt(genotype -> genotype == null ? 1 : 0)
                                .sum()
                : size;
        ranking = new Ranking(result.optimize());
        Map<Genotype<DoubleGene>, Point> distinct = new LinkedHashMap<>();
        result.population().stream()
                .filter(member -> constraint == null || constraint.test(member))
                .forEach(member ->
                        distinct.computeIfAbsent(member.genotype(), key -> Points.of(member, encoding, ranking)));
        if (distinct.isEmpty()) {
            return result;
        }
        learn(distinct);
        return Results.with(result, members(distinct.values(), result.generation()));
    }

    private void learn(Map<Genotype<DoubleGene>, Point> distinct) {
        Point before = best;
        Point leader = Collections.min(distinct.values(), Point.BEST_FIRST);
        best = before == null || leader.isBetterThan(before) ? leader : before;
        tried += asked.size();
        kept = Math.max(
                1,
                distinct.size() - (int) asked.stream().filter(Objects::nonNull).count());
        if (zoom == null || before == null) {
            double[] ranges = new double[bounds().dimension()];
            Arrays.setAll(ranges, bounds()::width);
            startPoints = List.copyOf(distinct.values());
            zoom = new Zoom(this, ranges, best);
            return;
        }
        Point refused = ArenaPoint.refused(ArenaPoint.view(best));
        zoom.tell(
                asked.stream()
                        .map(genotype -> distinct.getOrDefault(genotype, refused))
                        .toList(),
                before,
                best,
                tried);
        zoom.follow(best);
    }

    /** Returns the best distinct members, led by the best so far. It is kept young, or the engine would retire it. */
    private ISeq<Phenotype<DoubleGene, C>> members(Collection<Point> distinct, long generation) {
        Phenotype<DoubleGene, C> elite = phenotype(requireNonNull(best));
        Stream<Phenotype<DoubleGene, C>> others = distinct.stream()
                .sorted(Point.BEST_FIRST)
                .map(this::phenotype)
                .filter(member -> !member.genotype().equals(elite.genotype()));
        return Ranking.withoutNaN(Stream.concat(Stream.of(elite.withGeneration(generation)), others)
                .limit(size)
                .collect(ISeq.toISeq()));
    }

    private List<Point> points(Seq<Phenotype<DoubleGene, C>> members) {
        IdentityHashMap<Phenotype<DoubleGene, C>, Point> points = new IdentityHashMap<>();
        return members.stream()
                .map(member -> points.computeIfAbsent(member, key -> Points.of(member, encoding, ranking)))
                .toList();
    }

    @SuppressWarnings("unchecked") // Every point here was made of a member of this engine.
    private Phenotype<DoubleGene, C> phenotype(Point point) {
        return (Phenotype<DoubleGene, C>) ((ArenaPoint) point).phenotype();
    }

    boolean isConverged() {
        return zoom != null && zoom.isConverged();
    }

    @Override
    public Box bounds() {
        return encoding.domain();
    }

    @Override
    public Box startBox() {
        return startBox;
    }

    @Override
    public List<Point> startPoints() {
        return startPoints;
    }

    @Override
    public RandomGenerator random() {
        return RandomRegistry.random();
    }
}
