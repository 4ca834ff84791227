package org.multimodal.common.internal.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThreadsTest {
    @Test
    void urgentTasksGoFirstAndThenTheLowestRanks() {
        Threads threads = new Threads("test", 1);
        List<String> order = new ArrayList<>();
        Runnable submitWhileBusy = () -> {
            threads.submit(5, false, List.of(() -> order.add("5"), () -> order.add("6")));
            threads.submit(9, true, List.of(() -> order.add("urgent 9")));
            threads.submit(1, false, List.of(() -> order.add("1")));
            threads.submit(7, true, List.of(() -> order.add("urgent 7")));
        };

        threads.submit(0, false, List.of(submitWhileBusy));
        threads.join();

        assertThat(order).containsExactly("urgent 7", "urgent 9", "1", "5", "6");
    }
}
