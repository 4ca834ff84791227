package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jenetics.DoubleGene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.ext.moea.ElementComparator;
import io.jenetics.ext.moea.ElementDistance;
import io.jenetics.ext.moea.MOEA;
import io.jenetics.ext.moea.Vec;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Constrained;
import org.multimodal.common.SearchException;
import org.multimodal.common.Variables;
import org.multimodal.common.Variables.Values;
import org.multimodal.common.Variables.Variable;

/** A stream hands out only what may be on the front, and no fitness comes back from a file as another class. */
class VecResultsContractTest {
    private static final Variable<Double> X = Variables.real("x", 0, 1);
    private static final Variables VARIABLES = Variables.of(X);

    @TempDir
    private Path folder;

    /** Its name begins as those of Jenetics' own classes do. */
    private record SimpleScore(Vec<double[]> inner) implements Vec<double[]> {
        static SimpleScore at(Values point) {
            return new SimpleScore(Vec.of(point.get(X), 1 - point.get(X)));
        }

        @Override
        public double[] data() {
            return inner.data();
        }

        @Override
        public int length() {
            return inner.length();
        }

        @Override
        public ElementComparator<double[]> comparator() {
            return inner.comparator();
        }

        @Override
        public ElementDistance<double[]> distance() {
            return inner.distance();
        }

        @Override
        public Comparator<double[]> dominance() {
            return inner.dominance();
        }
    }

    @SuppressWarnings("serial") // It is never serialised.
    private static final class Money extends BigDecimal {
        Money(int cents) {
            super(cents);
        }
    }

    private static <C extends Comparable<? super C>> Auto.Builder<DoubleGene, C> auto(Function<Values, C> fitness) {
        return Auto.builder(Engine.builder(fitness, VARIABLES)
                        .minimizing()
                        .executor(Runnable::run)
                        .build())
                .evaluations(150)
                .seed(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 70})
    void aParetoSetGetsNoInfiniteObjective(int infiniteAtFirst) {
        AtomicInteger calls = new AtomicInteger();
        Function<Values, Vec<double[]>> fitness = point -> {
            double x = point.get(X);
            return calls.incrementAndGet() <= infiniteAtFirst || x < 0.3
                    ? Vec.of(x - 1, Double.POSITIVE_INFINITY)
                    : x > 0.9 ? Vec.of(x, Double.NEGATIVE_INFINITY) : Vec.of(x, 1 - x);
        };

        List<Phenotype<DoubleGene, Vec<double[]>>> set =
                auto(fitness).build().stream().collect(MOEA.toParetoSet()).asList();

        assertThat(set)
                .hasSizeGreaterThan(5)
                .allMatch(member -> Double.isFinite(member.fitness().data()[1]));
    }

    @Test
    void aStreamWithoutAFinitePointEndsWithItsBest() {
        Auto<DoubleGene, Vec<double[]>> auto =
                auto(point -> Vec.of(point.get(X), Double.POSITIVE_INFINITY)).build();

        assertThat(auto.stream().toList())
                .last()
                .extracting(result -> result.population().get(0).fitness())
                .isEqualTo(auto.run().best().fitness());
    }

    @Test
    void aResultWithAFrontHasNoInfeasibleMember() {
        Function<Values, Constrained> fitness = point ->
                Constrained.minimize(point.get(X)).andMaximize(point.get(X)).atMost(point.get(X), 0.6);

        assertThat(auto(fitness).build().stream().map(EvolutionResult::population))
                .isNotEmpty()
                .allMatch(members -> members.forAll(member -> member.fitness().isFeasible()));
    }

    @Test
    void aJournalRefusesAVecOfYourOwnAtItsFirstValue() {
        AtomicInteger calls = new AtomicInteger();
        Function<Values, SimpleScore> fitness = point -> {
            calls.incrementAndGet();
            return SimpleScore.at(point);
        };

        assertThatThrownBy(auto(fitness).journal(folder.resolve("run.csv")).build()::run)
                .isInstanceOf(SearchException.class)
                .hasMessageContainingAll("run.csv", "SimpleScore", "Vec.of");
        assertThat(calls).hasValueLessThan(10);
        assertThat(auto(fitness).build().run().front()).hasSizeGreaterThan(5);
    }

    @Test
    void aJournalRefusesASubclassOfANumber() {
        assertThatThrownBy(auto(point -> new Money(3))
                        .journal(folder.resolve("run.csv"))
                        .build()::run)
                .isInstanceOf(SearchException.class)
                .hasMessageContaining("Money");
    }

    @Test
    void aTableRefusesAVecOfYourOwn() throws IOException {
        Path table = Files.writeString(folder.resolve("old.csv"), "x,objective 1,objective 2\n0.25,0.25,0.75\n");

        assertThatThrownBy(auto(SimpleScore::at).startFrom(table).build()::run)
                .isInstanceOf(SearchException.class)
                .hasMessageContainingAll("old.csv", "SimpleScore", "Vec.of");
    }

    @Test
    void aStudysJournalRefusesAVecOfYourOwnAndKeepsTheTrial() {
        try (Study<Values, Vec<double[]>> study = Study.builder(VARIABLES, Optimize.MINIMUM)
                .seed(1)
                .journal(folder.resolve("study.csv"))
                .build()) {
            Study.Trial<Values> trial = study.ask(1).get(0);
            SimpleScore score = SimpleScore.at(trial.value());

            assertThatThrownBy(() -> study.tell(trial.number(), score)).hasMessageContaining("SimpleScore");

            study.tell(trial.number(), score.inner());
            assertThat(study.front()).map(Study.Result::fitness).containsExactly(score.inner());
        }
    }
}
