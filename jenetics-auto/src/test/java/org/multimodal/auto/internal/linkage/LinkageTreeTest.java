package org.multimodal.auto.internal.linkage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LinkageTreeTest {
    @Test
    void slotsThatVaryTogetherAreOneGroupWithoutItsParts() {
        RandomGenerator random = new SplittableRandom(1);
        List<double[]> members = Stream.generate(() -> random.longs(3, 0, 2).toArray())
                .limit(40)
                .map(b -> new double[] {b[0], b[1], b[2], 1 - b[0], b[1], b[2], b[0], b[1], 1})
                .toList();

        assertThat(LinkageTree.groups(members, IntStream.range(0, 9).toArray(), random))
                .map(group -> IntStream.of(group).sorted().boxed().toList())
                .containsExactlyInAnyOrder(List.of(0, 3, 6), List.of(1, 4, 7), List.of(2, 5));
    }
}
