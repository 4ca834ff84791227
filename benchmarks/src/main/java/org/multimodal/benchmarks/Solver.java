package org.multimodal.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.multimodal.auto.CmaEs;
import org.multimodal.auto.LShade;
import org.multimodal.auto.Multimodal;
import org.multimodal.bipop.Bipop;
import org.multimodal.eism.Eism;
import org.multimodal.forking.Forking;
import org.multimodal.nurga.NonUniformMapper;
import org.multimodal.nurga.Nurga;
import org.multimodal.rgaatp.RestrictedGa;
import org.multimodal.rgaatp.Rgaatp;

/** The searches that the suites compare. All techniques wrap the example engine. */
enum Solver {
    DEFAULT_ENGINE(trial -> trial.run(trial.defaultEngine())),
    EXAMPLE_ENGINE(trial -> trial.run(trial.exampleEngine())),
    ONE_PLUS_ONE(OnePlusOne::solve),
    /** The default model, restarted in the whole domain with no memory. */
    RESTARTS(trial -> trial.run(restarts(trial))),
    /** EISM without its traps. */
    ISM(trial -> trial.run(Eism.builder(trial.exampleEngine()).captureProbability(0))),
    EISM(trial -> trial.run(Eism.builder(trial.exampleEngine()))),
    FORKING(trial -> trial.run(Forking.builder(trial.exampleEngine()))),
    NURGA(trial -> trial.run(Nurga.builder(trial.exampleEngine()))),
    /** NURGA's model and restarts without its mapping. */
    NURGA_UNMAPPED(trial -> trial.run(Nurga.builder(trial.exampleEngine()).pullRate(0))),
    /** The bare example engine with NURGA's alterer. */
    MAPPED_ENGINE(trial -> trial.run(
            trial.exampleEngine().toBuilder().setup(NonUniformMapper.of()).build())),
    BIPOP(trial -> trial.run(Bipop.builder(trial.exampleEngine()))),
    RGAATP(trial -> trial.run(Rgaatp.builder(trial.exampleEngine()))),
    /** RGAATP's climber, restarted in the whole domain with no plane. */
    CLIMBER_RESTARTS(trial -> trial.run(restarts(trial).model(RestrictedGa.of()))),
    MULTIMODAL(trial -> trial.run(Multimodal.builder(trial.exampleEngine()))),
    /** Our CMA-ES, restarted in the whole domain. */
    CMA_ES(trial -> trial.run(restarts(trial).model(CmaEs.of()))),
    /** Our L-SHADE, restarted if it converges early. */
    L_SHADE(trial -> trial.run(restarts(trial).model(LShade.of()))),
    COMMONS_CMA(trial -> CommonsCma.solve(trial, 1)),
    /** Commons Math's CMA-ES with a population that doubles at each restart. */
    COMMONS_IPOP(trial -> CommonsCma.solve(trial, 2)),
    /** NURGA with the settings of its paper's CEC 2014 runs. */
    NURGA_PAPER(
            trial -> trial.run(NurgaPaper.settings(trial, 10 * trial.problem().dimension())));

    @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda without state.
    private final Consumer<Trial> search;

    Solver(Consumer<Trial> search) {
        this.search = search;
    }

    private static Eism.Builder<Double> restarts(Trial trial) {
        return Eism.builder(trial.exampleEngine()).captureProbability(0).startSize(1);
    }

    Trial solve(Trial trial) {
        search.accept(trial);
        return trial;
    }

    /** Returns the solvers that the classic suite runs unless told otherwise. */
    static List<Solver> usual() {
        return Stream.of(values()).filter(solver -> solver != NURGA_PAPER).toList();
    }

    /** Returns the name on the command line and in tables. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
