package org.multimodal.auto.internal.de;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.multimodal.auto.internal.Fed;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Variables;

class ShadeTest {
    @Test
    void aChildReplacesItsOwnParentUnlessItIsWorse() {
        List<Solution> parents = IntStream.range(0, 4)
                .mapToObj(k -> Solution.of(new double[] {k, -k}, k))
                .toList();
        Shade shade = new Shade(Fed.box(2), parents, 1_000, new SplittableRandom(1));
        Iterator<Double> costs = List.of(5.0, 1.0, -1.0, Double.NaN).iterator();

        List<double[]> children = Fed.batch(shade, x -> costs.next());

        assertThat(shade.members())
                .extracting(Solution::x)
                .containsExactly(
                        children.get(2),
                        parents.get(0).x(),
                        children.get(1),
                        parents.get(3).x());
    }

    @Test
    void aLabelIsTakenFromAMemberAndNeverMadeOfADifference() {
        Variables variables = Variables.of(
                Variables.oneOf("metal", List.of("a", "b", "c", "d", "e", "f")), Variables.real("wall", 0, 1));
        Subspace space =
                Subspace.of(Fed.context(variables.encoding().newInstance()).space(), new int[] {0, 1}, variable -> 0);
        List<Solution> parents = IntStream.range(0, 20)
                .mapToObj(k -> Solution.of(new double[] {1 + k % 2 * 3, k / 20.0}, k))
                .toList();

        assertThat(new Shade(space, parents, 1_000, new SplittableRandom(1)).ask(1))
                .extracting(x -> x[0])
                .containsOnly(1.0, 4.0);
    }
}
