package org.multimodal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.benchmarks.measure.Difference;
import org.multimodal.benchmarks.measure.Scores;
import org.multimodal.benchmarks.measure.Searcher;
import org.multimodal.benchmarks.measure.Suite;
import org.multimodal.benchmarks.measure.Task;

class AblationTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int execute(String line) {
        return Benchmarks.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(("ablation " + line).split(" "));
    }

    /** Takes a row of scores for each task, with the seeds from 1. */
    private static Scores scores(double[]... rows) {
        List<Task> tasks = IntStream.range(0, rows.length)
                .mapToObj(k -> new Task("task " + k, (searcher, seed) -> rows[k][(int) seed - 1]))
                .toList();
        return Scores.measure(new Suite("rows", Suite.Half.REPORTING, tasks), Searcher.AUTO, 1, rows[0].length, 2);
    }

    private static double[] row(double... scores) {
        return scores;
    }

    @Test
    void oneTaskHasStudentsPairedInterval() {
        Difference difference = Difference.of(scores(row(0.2, 0.7, 0.9)), scores(row(0.1, 0.5, 0.6)));

        assertThat(difference.mean()).isCloseTo(0.2, within(1e-12));
        assertThat(difference.margin()).isCloseTo(4.3027 * 0.1 / Math.sqrt(3), within(1e-4));
        assertThat(difference.isClear()).isFalse();
    }

    @Test
    void onlyTheVarianceWithinTasksCounts() {
        Difference difference =
                Difference.of(scores(row(0.1, 0.2, 0.3), row(0.7, 0.8, 0.9)), scores(row(0, 0, 0), row(0, 0, 0)));

        assertThat(difference.mean()).isCloseTo(0.5, within(1e-12));
        assertThat(difference.margin()).isCloseTo(2.7764 * 0.1 / Math.sqrt(6), within(1e-4));
        assertThat(difference.isClear()).isTrue();
    }

    @Test
    void withOneSeedTheTasksAreTheSample() {
        assertThat(Difference.of(scores(row(0.1), row(0.2), row(0.3)), scores(row(0), row(0), row(0)))
                        .margin())
                .isCloseTo(4.3027 * 0.1 / Math.sqrt(3), within(1e-4));
        assertThat(Difference.of(scores(row(1)), scores(row(0))).isClear()).isFalse();
    }

    @Test
    void aRunIsPairedByItsTaskAndSeed() {
        Scores all = scores(row(0.1, 0.9), row(0.4, 0.6));

        assertThat(Difference.of(all.of("task 1"), all)).isEqualTo(new Difference(0, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Difference.of(all, all.of("task 1")))
                .withMessageContaining("task 0 with seed 1");
    }

    @Test
    void repeatsTheRunsThatItHasSaved(@TempDir Path folder) {
        Path file = folder.resolve("scores.csv");
        String line = "--suites bbob5:10 --half tuning --problem f(8|15)$ --format csv --runs ";

        assertThat(execute(line + "2 --save " + file)).isZero();
        assertThat(execute(line + "2 --each --against " + file)).isZero();
        assertThat(execute(line + "3 --against " + file)).isEqualTo(2);

        assertThat(file).content().contains("bbob5:10,tuning,auto,f8,1000,");
        assertThat(out.toString()).contains("f15,saved auto,").containsPattern("bbob5:10,auto,0.\\d+,\\+0.000,0.000,,");
        assertThat(err.toString()).contains("has no run of auto on f8 in bbob5:10 with seed 1002");
    }

    @ParameterizedTest
    @CsvSource({
        "--suites nothing, bbob10-workers",
        "--suites natural:0, The budget of natural:0",
        "--suites fits, need --data",
        "--suites wide --problem nothing, --problem must match",
        "--suites wide --variants nothing, but was nothing",
        "--suites wide --against nowhere.csv, nowhere.csv cannot be read",
        "--suites wide --save nowhere/scores.csv, cannot be written"
    })
    void namesABadArgumentBeforeAnyRun(String line, String message) {
        assertThat(execute(line)).isEqualTo(2);

        assertThat(err.toString()).contains(message);
        assertThat(out.toString()).isEmpty();
    }
}
