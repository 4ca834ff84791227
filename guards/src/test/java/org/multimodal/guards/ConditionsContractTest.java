package org.multimodal.guards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.MeanAlterer;
import io.jenetics.Mutator;
import io.jenetics.SinglePointCrossover;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.Factory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.multimodal.auto.Auto;
import org.multimodal.bipop.Bipop;
import org.multimodal.common.Outcome;
import org.multimodal.common.Technique;
import org.multimodal.common.Variables;
import org.multimodal.common.Variables.Values;
import org.multimodal.common.Variables.Variable;
import org.multimodal.eism.Eism;
import org.multimodal.forking.Forking;
import org.multimodal.nurga.Nurga;
import org.multimodal.rgaatp.Rgaatp;

/** Conditional, stepped, ordered and logarithmic variables in engines, journals and tables. */
class ConditionsContractTest {
    private static final String HEADING = "wall,kernel,gamma,size,batch,fitness\n";

    private final Variable<String> kernel = Variables.oneOf("kernel", List.of("linear", "rbf", "poly"));
    private final Variable<Double> gamma = Variables.logReal("gamma", 1e-3, 10).onlyIf(kernel, "rbf");
    private final Variable<String> size =
            Variables.ordered("size", List.of("S", "M", "L")).onlyIf(kernel, "poly");
    private final Variable<Double> wall = Variables.stepped("wall", 0, 1, 0.05).onlyIf(size, "S", "M");
    private final Variable<Integer> batch = Variables.logWhole("batch", 1, 1_000_000);
    private final Variables variables = Variables.of(wall, kernel, gamma, size, batch);
    private final AtomicInteger calls = new AtomicInteger();
    private final Engine<DoubleGene, Double> engine = engine(variables);
    private Path file;

    @BeforeEach
    void chooseFile(@TempDir Path folder) {
        file = folder.resolve("run.csv");
    }

    private Engine<DoubleGene, Double> engine(Variables codec) {
        return Engine.builder(this::cost, codec)
                .minimizing()
                .alterers(new Mutator<>(0.2), new MeanAlterer<>())
                .build();
    }

    private double cost(Values values) {
        calls.incrementAndGet();
        return Math.abs(Math.log(values.get(batch) / 40.0))
                + Math.abs(values.get(gamma) - 0.3)
                + Math.abs(values.get(wall) - 0.3);
    }

    static Stream<Function<Engine<DoubleGene, Double>, Technique.Builder<DoubleGene, Double, ?>>> techniques() {
        return Stream.of(
                Auto::builder, Bipop::builder, Eism::builder, Forking::builder, Nurga::builder, Rgaatp::builder);
    }

    @Test
    void inAPlainEngine() {
        assertThat(engine.stream()
                        .limit(40)
                        .collect(EvolutionResult.toBestPhenotype())
                        .fitness())
                .isLessThan(1);
    }

    @ParameterizedTest
    @MethodSource("techniques")
    void eachTechniqueResumesExactly(
            Function<Engine<DoubleGene, Double>, Technique.Builder<DoubleGene, Double, ?>> technique)
            throws IOException {
        Technique<DoubleGene, Double> search =
                technique.apply(engine).journal(file).evaluations(1_500).seed(1).build();
        Genotype<DoubleGene> best = search.run().best().genotype();
        List<String> whole = Files.readAllLines(file);
        Files.write(file, whole.subList(0, whole.size() - 700));
        calls.set(0);

        assertThat(search.run().best().genotype()).isEqualTo(best);
        assertThat(calls).hasValue(700);
        assertThat(Files.readAllLines(file)).isEqualTo(whole);
    }

    @Test
    void aJournalLeavesIdleCellsEmptyAndServesAsATable() throws IOException {
        double best = Eism.builder(engine)
                .journal(file)
                .evaluations(200)
                .seed(1)
                .build()
                .run()
                .best()
                .fitness();

        assertThat(Files.readAllLines(file))
                .contains(
                        "# x1 to x1 stepped from 0.00 to 1.00 in steps of 0.05 depending on x2 and x4",
                        "# x4 to x4 ordered option among 3 depending on x2",
                        "# x5 to x5 log whole from 1 to 1000000")
                .filteredOn(line -> line.matches("\\d.*"))
                .hasSize(200)
                .allMatch(line -> line.matches(
                        "\\d+,[^,]+,(,linear,,|,rbf,[^,]+,|,poly,,L|\\d\\.\\d[05],poly,,[SM]),\\d+,h\\w+"));
        Outcome<DoubleGene, Double> next =
                Auto.builder(engine).startFrom(file).evaluations(1).build().run();
        assertThat(next.skippedRows()).isZero();
        assertThat(next.best().fitness()).isLessThanOrEqualTo(best);
    }

    @Test
    void aJournalTakesReorderedOptionsButNoOtherCondition() {
        Eism.builder(engine).journal(file).evaluations(100).seed(1).build().run();
        Variable<String> turned = Variables.oneOf("kernel", List.of("poly", "rbf", "linear"));
        Variable<String> sized =
                Variables.ordered("size", List.of("S", "M", "L")).onlyIf(turned, "poly");
        Function<String, Technique<DoubleGene, Double>> search = needed -> Eism.builder(engine(Variables.of(
                        wall, turned, Variables.logReal("gamma", 1e-3, 10).onlyIf(turned, needed), sized, batch)))
                .journal(file)
                .evaluations(100)
                .build();
        calls.set(0);

        search.apply("rbf").run();
        assertThat(calls).hasValue(0);
        assertThatThrownBy(() -> search.apply("linear").run()).hasMessageContaining("conditions were changed");
    }

    @Test
    void aTableIgnoresIdleCellsAndSkipsValuesThatDoNotExist() throws IOException {
        Files.writeString(
                file,
                HEADING + "n/a,linear,99,XL,7,-1\n0.3,poly,,S,7,2\n0.33,poly,,S,7,-2\n,cubic,,,7,-3\n,poly,,L,7,3");

        Outcome<DoubleGene, Double> outcome =
                Auto.builder(engine).startFrom(file).evaluations(5).build().run();

        assertThat(outcome.skippedRows()).isEqualTo(2);
        assertThat(variables.decode(outcome.best().genotype())).hasToString("{kernel=linear, batch=7}");
    }

    @Test
    void aTableNeedsTheActiveCells() throws IOException {
        Files.writeString(file, HEADING + ",rbf,,,7,1");

        assertThatThrownBy(() ->
                        Auto.builder(engine).startFrom(file).evaluations(5).build())
                .hasMessageContaining("column 3 (gamma) is empty");
    }

    @Test
    void aFailureNamesOnlyTheActiveVariables() {
        Function<Values, Double> broken = values -> {
            throw new IllegalStateException("no licence");
        };
        Technique<DoubleGene, Double> search = Auto.builder(
                        Engine.builder(broken, variables).build())
                .startFrom(List.of(variables.encode(variables.defaults())))
                .evaluations(5)
                .build();

        assertThatThrownBy(search::run).hasMessageContaining("[kernel=linear, batch=1000]");
    }

    @Test
    void idleGenesAtTheirDefaultsAreNoRule() {
        Variable<Double> a = Variables.real("a", 0, 1).onlyIf(kernel, "rbf");
        Variable<Double> b = Variables.real("b", 0, 1).onlyIf(kernel, "poly");
        Variable<Double> c = Variables.real("c", 0, 1).onlyIf(kernel, "linear");
        Variables codec = Variables.of(kernel, a, b, c);
        Factory<Genotype<DoubleGene>> factory =
                () -> codec.encode(codec.decode(codec.encoding().newInstance()));
        Engine<DoubleGene, Double> tidy = Engine.builder(
                        (Genotype<DoubleGene> genotype) ->
                                codec.decode(genotype).get(a),
                        factory)
                .alterers(new SinglePointCrossover<>(0))
                .build();

        assertThat(Eism.builder(tidy).evaluations(100).build().run().evaluations())
                .isEqualTo(100);
    }
}
