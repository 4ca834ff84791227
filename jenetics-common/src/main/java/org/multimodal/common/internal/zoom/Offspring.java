package org.multimodal.common.internal.zoom;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Encoding;

/**
 * What alteration makes of some parents.
 *
 * @param kept the members that are unchanged, with their costs
 * @param born the changed ones
 */
public record Offspring(List<Point> kept, List<double[]> born) {
    /** Has an alterer change parents that it sees with a frame magnified to the genes' whole range. */
    @SuppressWarnings("unchecked") // Points are not generic; the caller's all have the alterer's type of fitness.
    public static <C extends Comparable<? super C>> Offspring of(
            List<Point> parents, Box frame, Encoding encoding, UnaryOperator<ISeq<Phenotype<DoubleGene, C>>> alterer) {
        Offspring offspring = new Offspring(new ArrayList<>(), new ArrayList<>());
        if (parents.isEmpty()) {
            return offspring;
        }
        Rescaling rescaling = new Rescaling(frame, encoding.domain());
        IdentityHashMap<Point, Phenotype<DoubleGene, C>> images = new IdentityHashMap<>();
        ISeq<Phenotype<DoubleGene, C>> seen = ISeq.of(parents)
                .map(parent -> images.computeIfAbsent(parent, point -> {
                    Phenotype<DoubleGene, C> member = (Phenotype<DoubleGene, C>) ((ArenaPoint) point).phenotype();
                    return Phenotype.of(
                            encoding.encode(rescaling.magnify(ArenaPoint.view(point))),
                            member.generation(),
                            member.fitness());
                }));
        ISeq<Phenotype<DoubleGene, C>> altered = alterer.apply(seen);
        for (int k = 0; k < altered.size(); k++) {
            // Stock alterers leave a child in its parent's place. If one does not, the child just counts as changed.
            int place = k % parents.size();
            Genotype<DoubleGene> child = altered.get(k).genotype();
            Genotype<DoubleGene> image = seen.get(place).genotype();
            if (child.equals(image)) {
                offspring.kept().add(parents.get(place));
            } else {
                offspring
                        .born()
                        .add(rescaling.reduce(
                                encoding.decode(child), encoding.decode(image), ArenaPoint.view(parents.get(place))));
            }
        }
        return offspring;
    }
}
