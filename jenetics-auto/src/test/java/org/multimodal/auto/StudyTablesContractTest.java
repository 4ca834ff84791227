package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.jenetics.DoubleGene;
import io.jenetics.Optimize;
import io.jenetics.engine.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Constrained;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.common.Variables;
import org.multimodal.common.Variables.Values;
import org.multimodal.common.Variables.Variable;

/** Nothing that a user types into a table is lost, counted twice or taken for something else. */
class StudyTablesContractTest {
    private static final Variable<Integer> HEAT = Variables.whole("heat", 20, 90);
    private static final Variables OVEN = Variables.of(HEAT);

    @TempDir
    Path folder;

    private static Study.Builder<Values, DoubleGene> builder() {
        return Study.builder(OVEN, Optimize.MINIMUM).seed(1);
    }

    private static void add(Study<Values, ?> study, int... heats) {
        IntStream.of(heats).forEach(heat -> study.add(OVEN.defaults().with(HEAT, heat)));
    }

    private Path plate() {
        return folder.resolve("plate.csv");
    }

    private Path plate(String text) throws IOException {
        return Files.writeString(plate(), text);
    }

    private void edit(String from, String to) throws IOException {
        assertThat(plate()).content().contains(from);
        plate(Files.readString(plate()).replace(from, to));
    }

    @Test
    void whatIsTypedIntoRowsWithoutAResultIsKept() throws IOException {
        try (Study<Values, Constrained> study = builder().build()) {
            add(study, 20, 30, 40, 50, 60, 70);
            study.tell(1, Constrained.minimize("cost", 9).atMost("stress", 1, 3));
            study.tellFrom(plate("""
                Oven 2
                Note;Trial;Heat;Stress;Cost;Stress limit
                done;2;30;1;8;at most 3
                ;3;40;2,125;;at most 3
                ;4;55;;;at most 3
                smoke;5;60;;;at most 3
                ;6;70;;;at most 4
                ;;88;;;
                order flour;;;;;
                """));
            add(study, 80);
            study.writePending(plate());
            study.writePending(plate());

            assertThat(plate()).hasContent("""
                Oven 2
                trial;heat;cost;stress;stress limit;Note
                3;40;;2,125;at most 3;
                4;55;;;at most 3;
                5;60;;;at most 3;smoke
                6;70;;;at most 4;
                7;80;;;at most 3.0;
                ;88;;;at most 3.0;
                ;;;;;order flour
                """);
            edit("4;55;;", "4;55;1;2");
            assertThat(study.tellFrom(plate())).isOne();
            assertThat(study.best().orElseThrow().value().get(HEAT)).isEqualTo(55);
        }
    }

    @Test
    void entriesForATrialThatHasEndedAreNotOverwritten() throws IOException {
        try (Study<Values, Double> study = builder().build()) {
            add(study, 20, 30);
            String typed = "trial,heat,fitness\n1,20,\n2,35,\n";
            plate(typed);
            study.tell(1, 5.0);
            study.withdraw(2);

            assertThatIllegalArgumentException()
                    .isThrownBy(() -> study.writePending(plate()))
                    .withMessageContaining("line 3, but trial 2 is not pending");
            assertThat(plate()).hasContent(typed);
            edit("2,35,", "2,30,");
            study.writePending(plate());
            assertThat(plate()).hasContent("trial,heat,fitness");
        }
    }

    @Test
    void aTableFromBeforeTheFirstResultGetsItsColumns() throws IOException {
        try (Study<Values, Constrained> study = builder().build()) {
            add(study, 20, 30);
            plate("trial,heat,fitness,note\n1,20,,\n2,30,,smoke\n");
            study.tell(1, Constrained.minimize("cost", 1).andMaximize("life", 2));
            study.writePending(plate());

            assertThat(plate()).hasContent("trial,heat,cost,life,note\n2,30,,,smoke");
        }
    }

    /** A file that is written in place would change under its reader. */
    @Test
    void aTableIsReplacedInOneStep() throws IOException {
        try (Study<Values, Double> study = builder().build()) {
            add(study, 20);
            study.writePending(plate());
            Path before = Files.createLink(folder.resolve("before.csv"), plate());
            add(study, 30);
            study.writePending(plate());

            assertThat(before).hasContent("trial,heat,fitness\n1,20,");
            assertThat(plate()).hasContent("trial,heat,fitness\n1,20,\n2,30,");
            assertThat(folder.toFile().list()).hasSize(2);
        }
    }

    @Test
    void equalReplicatesAllCountAndNoneTwice() throws IOException {
        try (Study<Values, Double> study = builder().noisy().build()) {
            add(study, 20, 30);
            assertThat(study.tellFrom(plate("trial,heat,fitness\n1,20,50\n2,30,\n")))
                    .isOne();
            assertThat(study.tellFrom(plate("trial,heat,fitness\n,20,50\n1,20,50\n2,30,\n,20,50\n")))
                    .isEqualTo(2);
            assertThat(study.tellFrom(plate())).isZero();
            Files.writeString(plate(), ",20,50\n", StandardOpenOption.APPEND);
            assertThat(study.tellFrom(plate())).isOne();

            add(study, 40);
            study.writePending(plate());
            Files.writeString(plate(), ",20,50\n", StandardOpenOption.APPEND);
            assertThat(study.tellFrom(plate())).isOne();
            assertThat(study.tellFrom(plate())).isZero();
        }
    }

    private List<Double> resultsAtTheStart(String table) throws IOException {
        List<Double> results = new ArrayList<>();
        Consumer<Event<DoubleGene, Double>> listener = event -> {
            if (event instanceof Event.Evaluated<DoubleGene, Double> batch) {
                batch.members().forEach(member -> results.add(member.fitness()));
            }
        };
        builder()
                .noisy()
                .startFrom(plate(table))
                .journal(folder.resolve("study.csv"))
                .listener(listener)
                .<Double>build()
                .close();
        return results;
    }

    @Test
    void aNoisyStudyStartsFromEachReplicateOnce() throws IOException {
        String table = "heat,fitness\n20,50\n20,50\n20,51\n";

        assertThat(resultsAtTheStart(table)).containsExactly(50.0, 50.0, 51.0);
        assertThat(resultsAtTheStart(table)).containsExactly(50.0, 50.0, 51.0);
        assertThat(resultsAtTheStart(table + "20,50\n")).containsExactly(50.0, 50.0, 51.0, 50.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,20,17.3", "1,25,173", "1,25,17.3"})
    void aChangedRowThatHasBeenToldPointsToAmend(String row) throws IOException {
        try (Study<Values, Double> study = builder().build()) {
            add(study, 20);
            study.tell(1, 173.0);
            plate("trial,heat,fitness\n" + row);

            assertThatIllegalArgumentException()
                    .isThrownBy(() -> study.tellFrom(plate()))
                    .withMessageContainingAll("line 2", "amend(1, ..)");
        }
    }

    @Test
    void roundingIsNoChange() throws IOException {
        Variable<Double> dose = Variables.logReal("dose", 1e-9, 1);
        Variables recipe = Variables.of(dose);
        try (Study<Values, Double> study =
                Study.builder(recipe, Optimize.MINIMUM).build()) {
            study.tell(
                    study.add(recipe.defaults().with(dose, 1.5598095049632002E-6))
                            .number(),
                    1 / 3.0);

            assertThat(study.tellFrom(plate("trial,dose,fitness\n1,1.55981E-06,0.333333333")))
                    .isZero();
        }
    }

    static Stream<List<String>> names() {
        return Stream.of(
                List.of("heat", "trial", "stress"),
                List.of("heat", "cost", "Heat"),
                List.of("heat", "cost", "cost"),
                List.of("heat", "stress limit", "stress"),
                List.of("heat", "cost\r", "str\ress"),
                List.of("heat", "evaluation", "feasible"),
                List.of("trial", "fitness", "check"),
                List.of("fitness", "objective 1", "trial"),
                List.of("class", "number", "details"),
                List.of("x1", "a-b", "A B"));
    }

    @ParameterizedTest
    @MethodSource("names")
    void anyNamesSurviveTablesAndJournals(List<String> names) throws IOException {
        Variable<Integer> variable = Variables.whole(names.get(0), 20, 90);
        Variables variables = Variables.of(variable);
        DoubleFunction<Constrained> result =
                x -> Constrained.minimize(names.get(1), x).atMost(names.get(2), x + 1, 99);
        Path journal = folder.resolve("study.csv");
        Study.Builder<Values, DoubleGene> builder =
                Study.builder(variables, Optimize.MINIMUM).journal(journal);
        try (Study<Values, Constrained> study = builder.build()) {
            study.tell(study.add(variables.defaults()).number(), result.apply(9));
            study.add(variables.defaults().with(variable, 30));
            study.writePending(plate());
        }
        edit("2,30,,,", "2,30,5,6,");
        try (Study<Values, Constrained> study = builder.build()) {
            assertThat(study.tellFrom(plate())).isOne();
            assertThat(study.best().orElseThrow().fitness()).isEqualTo(result.apply(5));
        }

        Engine<DoubleGene, Constrained> worse = Engine.builder((Values values) -> result.apply(50), variables)
                .minimizing()
                .build();
        Engine<DoubleGene, Constrained> same = Engine.builder((Values values) -> result.apply(5), variables)
                .minimizing()
                .build();
        Path run = folder.resolve("run.csv");
        Auto.builder(same).seed(1).journal(run).evaluations(2).build().run();
        Auto.builder(same).seed(1).journal(run).evaluations(3).build().run();
        for (Path file : List.of(plate(), journal, run)) {
            assertThat(Auto.builder(worse)
                            .seed(1)
                            .startFrom(file)
                            .evaluations(2)
                            .build()
                            .run()
                            .best()
                            .fitness())
                    .as(Files.readString(file))
                    .isEqualTo(result.apply(5));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"30,1,,0", "30,,1,0", "30,1,n/a,0", "30,1,1,"})
    void aRowThatLacksAPartOfItsResultIsAGuess(String row) throws IOException {
        List<Integer> evaluated = new ArrayList<>();
        Engine<DoubleGene, Constrained> engine = Engine.builder(
                        (Values values) -> {
                            evaluated.add(values.get(HEAT));
                            return Constrained.minimize("cost", 9)
                                    .andMinimize("mass", 9)
                                    .atMost("stress", 0, 1);
                        },
                        OVEN)
                .minimizing()
                .executor(Runnable::run)
                .build();
        plate("heat,cost,mass,stress\n20,2,5,0\n" + row + "\n40,5,2,0\n");

        Outcome<DoubleGene, Constrained> outcome = Auto.builder(engine)
                .seed(1)
                .startFrom(plate())
                .evaluations(3)
                .build()
                .run();

        assertThat(outcome.front())
                .extracting(member -> member.fitness().objective())
                .containsExactlyInAnyOrder(2.0, 5.0);
        assertThat(evaluated).contains(30).doesNotContain(20, 40);
    }
}
