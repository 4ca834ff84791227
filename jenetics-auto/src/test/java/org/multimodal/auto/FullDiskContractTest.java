package org.multimodal.auto;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.multimodal.common.SearchException;
import org.multimodal.contract.Fixtures;

/** A limit on the size of files stands in for a full disk: it too lets a write succeed in part. */
class FullDiskContractTest {
    private static final int RUNS = 40;

    public static void main(String[] args) {
        for (int seed = 0; seed < RUNS; seed++) {
            try {
                Auto.builder(Fixtures.engine(Fixtures::ripples, 5).build())
                        .journal(Path.of(args[0], seed + ".csv"))
                        .workers(32)
                        .evaluations(5_000)
                        .seed(seed)
                        .build()
                        .run();
            } catch (SearchException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void everyWorkerNamesTheFailedWrite(@TempDir Path folder) throws IOException {
        Process runs = new ProcessBuilder(
                        "sh",
                        "-c",
                        "ulimit -f 16 && exec \"$@\"",
                        "sh",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:-UsePerfData",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(runs.getInputStream().readAllBytes(), UTF_8)
                        .lines()
                        .filter(line -> line.startsWith("The journal")))
                .hasSize(RUNS)
                .allMatch(message -> message.contains("cannot be written"));
    }
}
