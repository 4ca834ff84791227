package org.multimodal.common.internal.run;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.internal.evaluation.Belief;
import org.multimodal.common.internal.evaluation.Gate;
import org.multimodal.common.internal.evaluation.Recall;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.journal.History;
import org.multimodal.common.internal.table.Experiments;

/** Gathers what is known before a search starts: its journal's earlier searches, a table's results, and the guesses. */
final class Start<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** How often a point is drawn in the hope that a table lacks it. */
    private static final int DRAWS = 100;

    private final Run<G, C> run;
    private final Settings<G, C> settings;
    private final Gate<G, C> gate;
    private final List<Phenotype<G, C>> known = new ArrayList<>();

    /** A fitness of the class that the table's results take, once they are in use. */
    private @Nullable C like;

    Start(Run<G, C> run, Settings<G, C> settings) {
        this.run = run;
        this.settings = settings;
        this.gate = run.gate();
    }

    /** Returns the evaluated members to start from. */
    List<Phenotype<G, C>> gather() {
        History<G, C> history = run.supply().history();
        if (history != null) {
            gate.countEarlier(history);
            adopt(history.earlierLeaders(run.generation().number()));
            history.earlierEnd().filter(end -> run.isNoisy()).ifPresent(end -> believe(end.getKey(), end.getValue()));
        }
        Experiments<G> table = settings.table();
        List<Genotype<G>> guesses = new ArrayList<>(settings.guesses());
        if (table != null) {
            guesses.addAll(table.guesses());
        }
        if (table != null && table.hasResults()) {
            C sample = sample(table, guesses);
            if (table.suit(sample)) {
                like = sample;
                offerResults(run);
                adopt(table.leaders(sample, run.generation().number()));
            } else {
                guesses.addAll(table.worthRetrying());
            }
        }
        evaluate(guesses.stream().distinct().toList());
        return known;
    }

    /** Lets the gate of this run or of one of its islands answer from the table. */
    void offerResults(Run<G, C> to) {
        Experiments<G> table = settings.table();
        C sample = like;
        if (table != null && sample != null) {
            to.gate()
                    .recall(new Recall<>(
                            table::rowOf,
                            (genotype, row) ->
                                    table.member(genotype, to.generation().number(), row, sample)));
        }
    }

    /**
     * Java does not keep the class of the fitness. Without a target or an earlier value, a new point has to show it.
     */
    private C sample(Experiments<G> table, List<Genotype<G>> guesses) {
        if (settings.target() != null) {
            return settings.target();
        }
        while (gate.best() == null) {
            Optional<Genotype<G>> guess = guesses.stream()
                    .filter(genotype -> table.rowOf(genotype) < 0)
                    .findFirst();
            guess.ifPresent(genotype -> guesses.removeIf(genotype::equals));
            Genotype<G> next = guess.orElseGet(() -> run.engine()
                    .genotypeFactory()
                    .instances()
                    .limit(DRAWS)
                    .filter(genotype -> table.rowOf(genotype) < 0)
                    .findFirst()
                    .orElseGet(run.engine().genotypeFactory()::newInstance));
            evaluate(List.of(next));
        }
        return requireNonNull(gate.best()).fitness();
    }

    private void adopt(List<Phenotype<G, C>> members) {
        if (!members.isEmpty()) {
            run.emit(new Event.Evaluated<>(run.evaluations(), members));
        }
        known.addAll(members);
        gate.adopt(members);
    }

    private void evaluate(List<Genotype<G>> guesses) {
        List<Genotype<G>> admitted = guesses.stream()
                .flatMap(guess ->
                        Stream.ofNullable(run.constraints().admit(guess, UnaryOperator.identity(), repaired -> true)))
                .toList();
        List<Genotype<G>> failed = new ArrayList<>();
        for (Phenotype<G, C> member : gate.evaluate(admitted)) {
            if (member.isEvaluated()) {
                known.add(member);
            } else {
                failed.add(member.genotype());
            }
        }
        if (!failed.isEmpty()) {
            gate.recall(new Recall<>(
                    failed::indexOf,
                    (genotype, row) -> Phenotype.of(genotype, run.generation().number())));
        }
    }

    private void believe(Genotype<G> genotype, Mean<C> draws) {
        Phenotype<G, C> member = Phenotype.of(genotype, run.generation().number(), draws.value());
        if (run.constraints().accepts(member)) {
            gate.believe(new Belief<>(member, draws.standardError(), null));
        }
    }
}
