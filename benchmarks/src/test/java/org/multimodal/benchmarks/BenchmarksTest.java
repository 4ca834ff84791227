package org.multimodal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.Problem;

class BenchmarksTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int execute(String line) {
        return Benchmarks.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(line.split(" "));
    }

    @Test
    void printsCsv() {
        assertThat(execute("classic --problem camel --runs 2 --solvers eism,one-plus-one --format csv"))
                .isZero();

        assertThat(out.toString().lines())
                .startsWith("Problem,Variables,eism,one-plus-one", "Six-hump camel,2,2,2", "Total of 2,,2,2");
    }

    @Test
    void printsMarkdown() {
        assertThat(execute("demo --runs 1")).isZero();

        assertThat(out.toString()).containsPattern("\\| eism +\\| +1 \\|");
    }

    @ParameterizedTest
    @CsvSource({
        "classic --runs 0, --runs must be at least 1",
        "classic --problem nothing, Rastrigin",
        "natural --problem nothing, Morse",
        "natural --budgets 0, --budgets must be at least 1",
        "costly --problem nothing, Hartmann 6",
        "costly --workers 0, --workers must be at least 1",
        "papers unknown, eism",
        "cec2014 --data nowhere, shift_data_1.txt is not in nowhere",
        "bbob --data nowhere, records.csv is not in nowhere",
        "'bbob --variables 5,1', --variables must be at least 2",
        "'bbob --budgets 10000,0', --budgets must be at least 1",
        "cec2014 --data . --dimension 7, 10 or 30"
    })
    void namesABadArgumentBeforeAnyRun(String line, String message) {
        assertThat(execute(line)).isEqualTo(2);

        assertThat(err.toString()).contains(message).doesNotContainPattern("\\d+ of \\d+ runs");
    }

    @Test
    void printsItsFiguresEvenIfThePlotCannotBeWritten(@TempDir Path folder) {
        assertThat(execute("bbob --variables 2 --budgets 10 --runs 1 --solvers multimodal --format csv --plot "
                        + folder.resolve("missing/plot.png")))
                .isEqualTo(2);

        assertThat(out.toString()).contains("2,multimodal,0.");
        assertThat(err.toString()).contains("The plot cannot be written");
    }

    @Test
    void scoresNaturalProblems() {
        assertThat(execute("natural --half tuning --problem sound --each --budgets 50 --runs 2"
                        + " --solvers floor,multimodal --format csv"))
                .isZero();

        assertThat(out.toString())
                .startsWith("Evaluations per variable,Problem,floor,multimodal")
                .contains("50,FM sound,0.", "50,Mean of 1,0.");
    }

    @Test
    void comparesOnDiscreteProblems() {
        assertThat(execute("discrete --runs 2 --evaluations 300 --problem traps|Colouring|queens"
                        + " --solvers jmetal-ga,engine,auto --format csv"))
                .isZero();
        assertThat(out.toString().lines().filter(line -> line.contains(" : ") && line.contains(",300,")))
                .hasSize(3);
    }

    @Test
    void scoresRealAndMixedCostlyProblemsApart() {
        String line = "costly --half tuning --problem branin|pipeline --runs 1 --format csv";

        assertThat(execute(line + " --budgets 20 --each")).isZero();
        assertThat(execute(line + " --table --old-kinds --workers 2")).isZero();

        assertThat(out.toString())
                .contains("Branin,random,0.", "real,bobyqa,", "mixed,auto,", "mixed,engine,")
                .containsPattern("All,.*,\\d of 2");
        assertThat(err.toString()).doesNotContain("beats");
    }

    @Test
    void aTrialCountsNothingBeyondItsBudget() {
        Trial trial = new Trial(Problem.of("Slope", 1, 0, 9, x -> x[0], 0), 2, 0.5, 1);

        DoubleStream.of(3, 2, 0).forEach(x -> trial.applyAsDouble(new double[] {x}));

        assertThat(trial.best()).isEqualTo(2);
        assertThat(trial.isSolved()).isFalse();
        assertThat(trial.evaluations()).isEqualTo(2);
    }

    @Test
    void runsThePeersRepeatablyAndPlotsThem(@TempDir Path folder) {
        String line =
                "classic --problem camel --runs 2 --solvers commons-ipop,jmetal-de,jmetal-pso --format csv --plot "
                        + folder.resolve("plot.png");
        assertThat(execute(line)).isZero();
        String first = out.toString();

        execute(line);

        assertThat(out.toString()).contains("Total of 2,,2,2,2").isEqualTo(first + first);
        assertThat(folder.resolve("plot.png")).isNotEmptyFile();
    }
}
