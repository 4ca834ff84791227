package org.multimodal.forking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Box;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;

class GrayCodeTest {
    private static final Grid GRID = new Grid(Box.of(new double[] {0}, new double[] {25.5}), 8);

    @Property(seed = "1")
    void neighboursOnTheGridDifferInOneBit(@ForAll @IntRange(max = 254) int index) {
        BitSet code = GRID.encode(new double[] {0.1 * index});
        assertThat(GRID.decode(code)[0]).isCloseTo(0.1 * index, within(1e-12));

        code.xor(GRID.encode(new double[] {0.1 * (index + 1)}));
        assertThat(code.cardinality()).isEqualTo(1);
    }

    private static List<double[]> offspring(GrayCode model, double[] first, double[] second) {
        Recorder fitness = new Recorder(x -> x[0]);
        Forking.builder(Fixtures.engine(fitness, first.length).populationSize(1).build())
                .model(model)
                .seed(1)
                .build()
                .stream(List.of(Fixtures.genotype(first), Fixtures.genotype(second)))
                .limit(2)
                .forEach(result -> {});
        return fitness.points().subList(2, fitness.calls());
    }

    @Test
    void anEqualPairHasOneHeavyMutantAndNoChildren() {
        // All bits flip, from 00 to 11, which is the third of four grid points.
        assertThat(offspring(GrayCode.of(2, 2, 1, 0, 1), new double[] {-5}, new double[] {-5}))
                .singleElement()
                .satisfies(x -> assertThat(x[0]).isCloseTo(5 / 3.0, within(1e-12)));
    }

    @Test
    void anOppositePairExchangesOneStretchOfBits() {
        double[] low = DoubleStream.generate(() -> -5).limit(100).toArray();
        double[] high = DoubleStream.generate(() -> 4.9).limit(100).toArray();

        List<String> children = offspring(GrayCode.of(1, 2, 1, 0, 1), low, high).stream()
                .map(x -> Arrays.stream(x).mapToObj(v -> v > 0 ? "1" : "0").collect(Collectors.joining()))
                .sorted()
                .toList();

        assertThat(children).hasSize(2);
        assertThat(children.get(0))
                .matches("0+1+0*")
                .isEqualTo(children.get(1).replace('0', 'x').replace('1', '0').replace('x', '1'));
    }
}
