package org.multimodal.common.internal.run;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.evaluation.Gate;
import org.multimodal.common.internal.evaluation.Recall;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.journal.History;
import org.multimodal.common.internal.journal.Limits;
import org.multimodal.common.internal.table.Experiments;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.variables.NamedChromosome;

/** Gathers what is known before a search starts: its journal's earlier searches, a table's results, and the guesses. */
final class Start<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** How often a point is drawn in the hope that a table lacks it. */
    private static final int DRAWS = 100;

    private final Run<G, C> run;
    private final Settings<G, C> settings;
    private final Gate<G, C> gate;
    private final List<Phenotype<G, C>> members = new ArrayList<>();

    /** The points that have been evaluated here, by their {@linkplain #key key}. Those that failed have no fitness. */
    private final Map<Object, Phenotype<G, C>> evaluated = new HashMap<>();

    /** The number of each of them that failed. */
    private final Map<Object, Integer> failed = new HashMap<>();

    /** A fitness of the class that the table's results take, once they are in use. */
    private @Nullable C like;

    private @Nullable Experiments<G> table;

    Start(Run<G, C> run, Settings<G, C> settings) {
        this.run = run;
        this.settings = settings;
        this.gate = run.gate();
        this.table = settings.table();
    }

    /** Returns the evaluated members to start from. */
    List<Phenotype<G, C>> gather() {
        History<G, C> history = run.supply().history();
        if (history != null) {
            gate.countEarlier(history);
            adopt(history.earlierLeaders(run.generation().number()));
            history.earlierEnd().ifPresent(gate::believeEarlier);
        }
        List<Genotype<G>> guesses = new ArrayList<>(settings.guesses());
        if (table != null) {
            takeIn(table, guesses);
        }
        evaluate(guesses);
        offerFailures(run);
        return members;
    }

    /** Adopts the results of a table, and adds its other rows to the guesses. */
    private void takeIn(Experiments<G> first, List<Genotype<G>> guesses) {
        guesses.addAll(first.guesses());
        if (first.isClear() && !first.hasResults()) {
            return;
        }
        C sample = sample(first, guesses);
        Experiments<G> own = readFor(first, sample);
        table = own;
        guesses.addAll(first.isClear() ? List.of() : own.guesses());
        if (!own.hasResults() || !suits(own, sample)) {
            guesses.addAll(own.worthRetrying());
            return;
        }
        like = sample;
        offerTable(run);
        adopt(rows(own, sample)
                .limit(
                        Measures.of(sample).hasSeveralObjectives()
                                ? Long.MAX_VALUE
                                : Math.max(10, run.engine().populationSize()))
                .filter(row -> !evaluated.containsKey(key(row.genotype())))
                .toList());
    }

    private Experiments<G> readFor(Experiments<G> first, C sample) {
        try {
            return first.readFor(sample);
        } catch (IllegalArgumentException e) {
            throw Stop.failure(String.valueOf(e.getMessage()), null);
        }
    }

    /** Returns how many rows of the table it cannot use. */
    long skippedRows() {
        return table == null ? 0 : table.skipped();
    }

    /** Returns the members to start from and the table's other rows, each point once. */
    List<Phenotype<G, C>> known() {
        Map<Object, Phenotype<G, C>> known = new LinkedHashMap<>();
        Stream.concat(members.stream(), table == null || like == null ? Stream.empty() : rows(table, like))
                .forEach(member -> known.putIfAbsent(key(member.genotype()), member));
        return known.values().stream().sorted(run.ranking().bestFirst()).toList();
    }

    /** Returns a table's rows, best first. With noise, a point's median row stands for it, so that no fluke does. */
    private Stream<Phenotype<G, C>> rows(Experiments<G> table, C sample) {
        Stream<Phenotype<G, C>> rows = table.members(sample, run.generation().number());
        return !run.isNoisy()
                ? rows
                : rows
                        .collect(Collectors.groupingBy(
                                row -> key(row.genotype()), LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(repeats -> repeats.get(repeats.size() / 2))
                        .sorted(run.ranking().bestFirst());
    }

    /** Lets the gate of an island answer what this run's gate does. */
    void offerResults(Run<G, C> to) {
        offerTable(to);
        offerFailures(to);
    }

    private void offerTable(Run<G, C> to) {
        Experiments<G> own = table;
        C sample = like;
        if (own != null && sample != null) {
            to.gate().recall(new Recall<>(own::rowOf, (genotype, row) -> {
                Phenotype<G, C> fresh = evaluated.get(key(genotype));
                return fresh != null && fresh.isEvaluated()
                        ? Phenotype.of(genotype, to.generation().number(), fresh.fitness())
                        : own.member(genotype, to.generation().number(), row, sample);
            }));
        }
    }

    private void offerFailures(Run<G, C> to) {
        if (!failed.isEmpty()) {
            to.gate()
                    .recall(new Recall<>(
                            genotype -> failed.getOrDefault(key(genotype), -1),
                            (genotype, row) ->
                                    Phenotype.of(genotype, to.generation().number())));
        }
    }

    /** Many genes stand for one value of a named variable, and all for that of an idle one. */
    private static List<Object> key(Genotype<?> genotype) {
        return IntStream.range(0, genotype.length())
                .<Object>mapToObj(c -> genotype.get(c) instanceof NamedChromosome named
                        ? (Object) named.valueIn(genotype, c)
                        : genotype.get(c))
                .toList();
    }

    /**
     * Java does not keep the class of the fitness, so a target, an earlier value or a new point has to show it. A
     * target shows no limits, names or residuals.
     */
    private C sample(Experiments<G> table, List<Genotype<G>> guesses) {
        if (settings.target() != null && Numbers.isPlain(settings.target())) {
            return settings.target();
        }
        while (gate.best() == null || Measures.of(gate.best().fitness()).hasGivenUp()) {
            Optional<Genotype<G>> guess =
                    guesses.stream().filter(genotype -> isNew(genotype, table)).findFirst();
            guess.ifPresent(genotype -> guesses.removeIf(genotype::equals));
            Genotype<G> next = admitted(guess.orElseGet(() -> draw(table)));
            if (next != null) {
                pay(List.of(next));
            }
        }
        return requireNonNull(gate.best()).fitness();
    }

    private boolean isNew(Genotype<G> genotype, Experiments<G> table) {
        return table.rowOf(genotype) < 0 && !evaluated.containsKey(key(genotype));
    }

    /** Returns a new point if one turns up, and else one that the table has but this run has not tried. */
    private Genotype<G> draw(Experiments<G> table) {
        return draw(genotype -> isNew(genotype, table))
                .or(() -> draw(genotype -> !evaluated.containsKey(key(genotype))))
                .orElseGet(run.engine().genotypeFactory()::newInstance);
    }

    private Optional<Genotype<G>> draw(Predicate<Genotype<G>> wanted) {
        return run.engine()
                .genotypeFactory()
                .instances()
                .limit(DRAWS)
                .filter(wanted)
                .findFirst();
    }

    private boolean suits(Experiments<G> table, C sample) {
        String mismatch = table.mismatch(sample);
        if (mismatch != null) {
            throw Stop.failure(mismatch, null);
        }
        if (!table.suit(sample)) {
            return false;
        }
        if (hasFixedLimits(table, sample)) {
            return true;
        }
        table.warnOfRetrying("has limits that depend on the point, so its rows cannot be judged by the present ones.");
        return false;
    }

    /**
     * Tells whether the sample's limits hold for all rows. If the table has others, they were changed or else are
     * computed, and the row that would win by the sample's limits shows which.
     */
    private boolean hasFixedLimits(Experiments<G> table, C sample) {
        if (table.limits().vary()) {
            return false;
        }
        if (table.limits().change(sample) == null) {
            return true;
        }
        Genotype<G> winner =
                table.leaders(sample, run.generation().number()).get(0).genotype();
        evaluate(List.of(winner));
        Phenotype<G, C> again = evaluated.get(key(winner));
        Limits today = new Limits();
        today.add(sample);
        return again != null && again.isEvaluated() && today.change(again.fitness()) == null;
    }

    private void adopt(List<Phenotype<G, C>> earlier) {
        if (!earlier.isEmpty()) {
            run.emit(new Event.Evaluated<>(run.evaluations(), earlier));
        }
        members.addAll(earlier);
        gate.adopt(earlier);
    }

    /** Evaluates each point once. A repair may make one point of several guesses. */
    private void evaluate(List<Genotype<G>> guesses) {
        Map<Object, Genotype<G>> distinct = new LinkedHashMap<>();
        guesses.stream()
                .distinct()
                .flatMap(guess -> Stream.ofNullable(admitted(guess)))
                .forEach(guess -> distinct.putIfAbsent(key(guess), guess));
        distinct.keySet().removeIf(evaluated::containsKey);
        pay(List.copyOf(distinct.values()));
    }

    private @Nullable Genotype<G> admitted(Genotype<G> guess) {
        return run.constraints().admit(guess, UnaryOperator.identity(), repaired -> true);
    }

    private void pay(List<Genotype<G>> genotypes) {
        List<Phenotype<G, C>> answers = gate.evaluate(genotypes);
        for (int k = 0; k < answers.size(); k++) {
            Object key = key(genotypes.get(k));
            evaluated.put(key, answers.get(k));
            if (answers.get(k).isEvaluated()) {
                members.add(answers.get(k));
                failed.remove(key);
            } else {
                failed.putIfAbsent(key, evaluated.size());
            }
        }
    }
}
