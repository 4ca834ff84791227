package org.multimodal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EverydayCommandTest {
    private final StringWriter output = new StringWriter();

    private int execute(String options) {
        PrintWriter writer = new PrintWriter(output);
        return Benchmarks.commandLine()
                .setOut(writer)
                .setErr(writer)
                .execute(("everyday --half tuning " + options).split(" "));
    }

    @Test
    void scoresEachProblemAndEachKind() {
        assertThat(execute(
                        "--problem agents|Battery --budgets 300 --runs 1 --solvers annealing,es --each --format csv"))
                .isZero();

        assertThat(output.toString())
                .containsPattern("Jobs to agents,160,300,(0\\.\\d+),,\\1")
                .containsPattern("discrete,1,300,(0\\.\\d+),,\\1")
                .containsPattern("real,1,300,(0\\.\\d+,(0\\.\\d+),\\2|(0\\.\\d+),0\\.\\d+,\\3)");
    }

    @ParameterizedTest
    @CsvSource({
        "--problem nothing, No problem of the tuning half",
        "--budgets 0, --budgets must be at least 1",
        "--data nowhere, X-n110-k13.vrp is not in nowhere"
    })
    void namesABadArgument(String options, String message) {
        assertThat(execute(options)).isEqualTo(2);

        assertThat(output.toString()).contains(message);
    }
}
