package org.multimodal.benchmarks;

import java.util.Locale;
import java.util.function.Consumer;
import org.multimodal.eism.Eism;
import org.multimodal.forking.Forking;

/** The searches that the suites compare. All techniques wrap the example engine. */
enum Solver {
    DEFAULT_ENGINE(trial -> trial.run(trial.defaultEngine())),
    EXAMPLE_ENGINE(trial -> trial.run(trial.exampleEngine())),
    ONE_PLUS_ONE(OnePlusOne::solve),
    /** The default model, restarted in the whole domain with no memory. */
    RESTARTS(trial ->
            trial.run(Eism.builder(trial.exampleEngine()).captureProbability(0).startSize(1))),
    /** EISM without its traps. */
    ISM(trial -> trial.run(Eism.builder(trial.exampleEngine()).captureProbability(0))),
    EISM(trial -> trial.run(Eism.builder(trial.exampleEngine()))),
    FORKING(trial -> trial.run(Forking.builder(trial.exampleEngine())));

    @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda without state.
    private final Consumer<Trial> search;

    Solver(Consumer<Trial> search) {
        this.search = search;
    }

    Trial solve(Trial trial) {
        search.accept(trial);
        return trial;
    }

    /** Returns the name on the command line and in tables. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
