package org.multimodal.common.internal.islands;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Event;
import org.multimodal.common.Technique;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Needs;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;

/** Six scripted islands on 16 workers, of which five lead for 20 rounds. The last one has the best points. */
class OpeningTest {
    private static final int BATCH = 4;
    private static final int FOLLOWER = 5;

    /** For each turn, the best point that its island knew before it. */
    private final Map<Turn, Turn> known = new ConcurrentHashMap<>();

    private final List<Turn> counted = new ArrayList<>();

    private record Turn(int island, int round) {
        static Turn of(Genotype<DoubleGene> genotype) {
            return new Turn(
                    genotype.get(0).get(0).intValue(), genotype.get(0).get(1).intValue());
        }

        Genotype<DoubleGene> member(int k) {
            return Genotype.of(DoubleChromosome.of(
                    DoubleGene.of(island, 0, 100), DoubleGene.of(round, 0, 100), DoubleGene.of(k, 0, 100)));
        }
    }

    private final class Script implements Search<DoubleGene, Double> {
        private final Run<DoubleGene, Double> run;
        private int round;

        Script(Run<DoubleGene, Double> run) {
            this.run = run;
        }

        @Override
        public void step() {
            Turn turn = new Turn(run.place().index(), round++);
            Stream.ofNullable(run.gate().best()).forEach(best -> known.put(turn, Turn.of(best.genotype())));
            run.gate().evaluate(IntStream.range(0, BATCH).mapToObj(turn::member).toList());
        }

        @Override
        public List<Phenotype<DoubleGene, Double>> population() {
            return run.gate().lastBatch();
        }

        @Override
        public Findings<DoubleGene, Double> findings() {
            return List::of;
        }
    }

    private final class Builder extends Technique.Builder<DoubleGene, Double, Builder> {
        Builder(Engine<DoubleGene, Double> engine) {
            super(engine);
        }

        @Override
        public Technique<DoubleGene, Double> build() {
            return new Technique<>(this, Script::new, new Needs(workers -> BATCH, 20 * BATCH, false)) {};
        }
    }

    private Builder builder(Consumer<Turn> whileEvaluating) {
        Engine<DoubleGene, Double> engine = Engine.builder(
                        (Genotype<DoubleGene> genotype) -> {
                            Turn turn = Turn.of(genotype);
                            whileEvaluating.accept(turn);
                            return 100.0 * turn.island() + turn.round();
                        },
                        DoubleChromosome.of(0, 100, 3))
                .populationSize(BATCH)
                .executor(Runnable::run)
                .build();
        return new Builder(engine).workers(16).listener(event -> {
            if (event instanceof Event.Evaluated<DoubleGene, Double> evaluated) {
                counted.add(Turn.of(evaluated.members().get(0).genotype()));
            }
        });
    }

    private void run(Consumer<Turn> whileEvaluating) {
        builder(whileEvaluating)
                .timeLimit(Duration.ofHours(1))
                .target(100.0 * FOLLOWER + 29)
                .build()
                .run();
    }

    /** Holds a turn until another has begun, and fails if that never happens. */
    private static Consumer<Turn> holding(Turn held, Turn until) {
        CompletableFuture<Turn> begun = new CompletableFuture<Turn>().orTimeout(60, TimeUnit.SECONDS);
        return turn -> {
            if (turn.equals(until)) {
                begun.complete(turn);
            } else if (turn.equals(held)) {
                begun.join();
            }
        };
    }

    private static Stream<Turn> turns(int fromIsland, int toIsland, int fromRound, int toRound) {
        return IntStream.range(fromRound, toRound)
                .boxed()
                .flatMap(round -> IntStream.range(fromIsland, toIsland).mapToObj(island -> new Turn(island, round)));
    }

    private void assertTheFixedCourse() {
        assertThat(counted.subList(0, 6 * 30))
                .isEqualTo(Stream.of(turns(0, FOLLOWER, 0, 20), turns(FOLLOWER, 6, 0, 20), turns(0, 6, 20, 30))
                        .flatMap(turns -> turns)
                        .toList());
        assertThat(known)
                .containsEntry(new Turn(0, 5), new Turn(0, 4))
                .containsEntry(new Turn(0, 6), new Turn(4, 0))
                .containsEntry(new Turn(0, 19), new Turn(4, 13))
                .containsEntry(new Turn(0, 20), new Turn(FOLLOWER, 14));
    }

    @Test
    void theLeadersDoNotWaitForAnotherIsland() {
        run(holding(new Turn(FOLLOWER, 0), new Turn(0, 19)));

        assertTheFixedCourse();
    }

    @Test
    void anotherIslandUsesTheWorkersWhileALeaderWaits() {
        run(holding(new Turn(0, 3), new Turn(FOLLOWER, 8)));

        assertTheFixedCourse();
    }

    @Test
    void aRunWithABudgetHasNoOpening() {
        builder(turn -> {}).evaluations(6 * 30 * BATCH).build().run();

        assertThat(counted).isEqualTo(turns(0, 6, 0, 30).toList());
    }

    @Test
    void aStreamHasNoOpening() {
        builder(turn -> {}).build().stream().limit(30).forEach(result -> {});

        assertThat(counted).isEqualTo(turns(0, 6, 0, 30).toList());
    }
}
