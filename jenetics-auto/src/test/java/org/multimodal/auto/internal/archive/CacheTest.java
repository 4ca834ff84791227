package org.multimodal.auto.internal.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CacheTest {
    @Test
    void keepsAtLeastItsCapacityAndAtMostTwiceThat() {
        Cache<Long> memory = new Cache<>(100);
        long[] keys = new SplittableRandom(1).longs(350).toArray();
        LongStream.of(keys).forEach(key -> memory.put(key, key));

        assertThat(IntStream.range(0, 350).filter(k -> memory.get(keys[k]) != null))
                .containsExactlyElementsOf(IntStream.range(200, 350).boxed().toList());
        assertThat(memory.get(keys[200])).isEqualTo(keys[200]);
    }
}
