package org.multimodal.common.internal.zoom;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.PopulationArena;
import org.multimodal.common.internal.run.Operators;

/** Applies the user's operators to points. */
final class Breeder<C extends Comparable<? super C>> {
    private final PopulationArena<C> arena;
    private final Landscape<C> landscape;
    private final Encoding encoding;
    private final Operators<DoubleGene, C> operators;
    private final int size;

    Breeder(PopulationArena<C> arena, Engine<DoubleGene, C> engine) {
        this.arena = arena;
        this.landscape = arena.landscape();
        this.encoding = landscape.encoding();
        this.operators = new Operators<>(landscape.run(), engine);
        this.size = engine.populationSize();
    }

    static <C extends Comparable<? super C>> Breeder<C> of(PopulationArena<C> arena) {
        return new Breeder<>(arena, arena.landscape().run().engine());
    }

    int populationSize() {
        return size;
    }

    List<Point> before(List<Point> members) {
        ISeq<Phenotype<DoubleGene, C>> changed = operators.before(phenotypes(members));
        return changed == null ? members : points(changed, index(members));
    }

    List<Point> after(List<Point> members) {
        ISeq<Phenotype<DoubleGene, C>> changed = operators.after(phenotypes(members));
        return changed == null ? members : points(changed, index(members));
    }

    Offspring breed(List<Point> members, Box frame) {
        ISeq<Phenotype<DoubleGene, C>> population = phenotypes(members);
        IdentityHashMap<Phenotype<DoubleGene, C>, Point> index = index(members);
        List<Point> survivors = points(operators.survivors(population), index);
        List<Point> parents = points(operators.parents(population), index);
        parents.removeIf(parent -> !ArenaPoint.isEvaluated(parent));
        Offspring offspring = Offspring.<C>of(parents, frame, encoding, operators::alter);
        offspring.born().replaceAll(child -> arena.steer(arena.bounds().clamp(child)));
        offspring.kept().addAll(0, survivors);
        offspring
                .kept()
                .removeIf(point -> !ArenaPoint.isEvaluated(point) || operators.retires(landscape.phenotype(point)));
        return offspring;
    }

    private ISeq<Phenotype<DoubleGene, C>> phenotypes(List<Point> members) {
        return ISeq.of(landscape.phenotypes(members));
    }

    private IdentityHashMap<Phenotype<DoubleGene, C>, Point> index(List<Point> members) {
        IdentityHashMap<Phenotype<DoubleGene, C>, Point> index = new IdentityHashMap<>(members.size());
        for (Point member : members) {
            if (ArenaPoint.isEvaluated(member)) {
                index.put(landscape.phenotype(member), member);
            }
        }
        return index;
    }

    /** Finds the point of each phenotype. An interceptor may bring strangers, with or without a fitness. */
    private List<Point> points(
            ISeq<Phenotype<DoubleGene, C>> members, IdentityHashMap<Phenotype<DoubleGene, C>, Point> index) {
        List<Point> points = new ArrayList<>(size);
        List<double[]> unknown = new ArrayList<>();
        for (Phenotype<DoubleGene, C> member : members) {
            Point point = index.containsKey(member) ? index.get(member) : arena.adopt(member);
            if (point != null) {
                points.add(point);
            } else {
                unknown.add(
                        landscape.topology().unwrap(encoding.decode(member.genotype()), Boxes.centre(arena.bounds())));
            }
        }
        points.addAll(arena.evaluateInPlace(unknown));
        return points;
    }
}
