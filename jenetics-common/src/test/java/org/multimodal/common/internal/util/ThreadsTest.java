package org.multimodal.common.internal.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThreadsTest {
    @Test
    void theLowestRanksGoFirst() {
        Threads threads = new Threads("test", 1);
        List<String> order = new ArrayList<>();
        Runnable submitWhileBusy = () -> {
            threads.submit(5, List.of(() -> order.add("5"), () -> order.add("6")));

            threads.submit(1, List.of(() -> order.add("1")));
        };

        threads.submit(0, List.of(submitWhileBusy));
        threads.join();

        assertThat(order).containsExactly("1", "5", "6");
    }
}
