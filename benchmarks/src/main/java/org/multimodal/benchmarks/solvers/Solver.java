package org.multimodal.benchmarks.solvers;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.util.Factory;
import io.jenetics.util.RandomRegistry;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.multimodal.auto.Auto;
import org.multimodal.auto.CmaEs;
import org.multimodal.auto.LShade;
import org.multimodal.auto.Multimodal;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.papers.NurgaPaper;
import org.multimodal.benchmarks.peers.CommonsBobyqa;
import org.multimodal.benchmarks.peers.CommonsCma;
import org.multimodal.benchmarks.peers.JMetal;
import org.multimodal.benchmarks.peers.OnePlusOne;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.bipop.Bipop;
import org.multimodal.bipop.BlxGa;
import org.multimodal.common.Model;
import org.multimodal.eism.Eism;
import org.multimodal.eism.RexStar;
import org.multimodal.forking.Forking;
import org.multimodal.forking.GrayCode;
import org.multimodal.nurga.NonUniformMapper;
import org.multimodal.nurga.Nurga;
import org.multimodal.nurga.SbxGa;
import org.multimodal.rgaatp.RestrictedGa;
import org.multimodal.rgaatp.Rgaatp;

/** The searches that the suites compare. All techniques wrap the example engine. */
public enum Solver {
    /** Random search, which is the least that any search on Jenetics costs: build a genotype, and evaluate it. */
    FLOOR(Solver::sample),
    DEFAULT_ENGINE(trial -> trial.run(trial.defaultEngine())),
    EXAMPLE_ENGINE(trial -> trial.run(trial.exampleEngine())),
    /** The bare example engine with NURGA's alterer. */
    MAPPED_ENGINE(trial -> trial.run(
            trial.exampleEngine().toBuilder().setup(NonUniformMapper.of()).build())),
    ONE_PLUS_ONE(OnePlusOne::solve),
    COMMONS_CMA(trial -> CommonsCma.solve(trial, 1)),
    /** Commons Math's CMA-ES with a population that doubles at each restart. */
    COMMONS_IPOP(trial -> CommonsCma.solve(trial, 2)),
    COMMONS_BOBYQA(CommonsBobyqa::solve),
    JMETAL_DE(JMetal::differentialEvolution),
    JMETAL_PSO(JMetal::particleSwarm),
    EISM(trial -> trial.run(Eism.builder(trial.exampleEngine()))),
    FORKING(trial -> trial.run(Forking.builder(trial.exampleEngine()))),
    NURGA(trial -> trial.run(Nurga.builder(trial.exampleEngine()))),
    BIPOP(trial -> trial.run(Bipop.builder(trial.exampleEngine()))),
    RGAATP(trial -> trial.run(Rgaatp.builder(trial.exampleEngine()))),
    MULTIMODAL(trial -> trial.run(Multimodal.builder(trial.exampleEngine()))),
    AUTO(trial -> trial.run(Auto.builder(trial.exampleEngine()))),
    ALL_OPTIMA(trial -> trial.run(Multimodal.builder(trial.exampleEngine()).allOptima())),

    /** EISM without its traps. */
    ISM(trial -> trial.run(Eism.builder(trial.exampleEngine()).captureProbability(0))),
    /** NURGA's model and restarts without its mapping. */
    NURGA_UNMAPPED(trial -> trial.run(Nurga.builder(trial.exampleEngine()).pullRate(0))),
    /** NURGA with the settings of its paper's CEC 2014 runs. */
    NURGA_PAPER(
            trial -> trial.run(NurgaPaper.settings(trial, 10 * trial.problem().dimension()))),
    /** The default model, restarted in the whole domain with no memory. The following do the same with the others. */
    RESTARTS(restarts(Model.ofZoomedEngine())),
    CLIMBER_RESTARTS(restarts(RestrictedGa.of())),
    CMA_ES(restarts(CmaEs.of())),
    L_SHADE(restarts(LShade.of())),
    REX_STAR(restarts(RexStar.of())),
    GRAY_CODE(restarts(GrayCode.of(22))),
    SBX_GA(restarts(SbxGa.of(50))),
    BLX_GA(restarts(BlxGa.of(100)));

    public static final List<Solver> TECHNIQUES = List.of(EISM, FORKING, NURGA, BIPOP, RGAATP, MULTIMODAL);

    /** The solvers that the classic suite runs unless told otherwise. */
    public static final List<Solver> USUAL = Stream.concat(
                    Stream.of(
                            DEFAULT_ENGINE,
                            EXAMPLE_ENGINE,
                            ONE_PLUS_ONE,
                            COMMONS_CMA,
                            COMMONS_IPOP,
                            JMETAL_DE,
                            JMETAL_PSO),
                    TECHNIQUES.stream())
            .toList();

    /** The same for the natural suite. */
    public static final List<Solver> WITH_PEERS = Stream.concat(
                    Stream.of(ONE_PLUS_ONE, COMMONS_CMA, COMMONS_IPOP, COMMONS_BOBYQA, JMETAL_DE, JMETAL_PSO),
                    TECHNIQUES.stream())
            .toList();

    /** The same for the speed command. */
    public static final List<Solver> TIMED = Stream.of(
                    List.of(FLOOR, EXAMPLE_ENGINE, COMMONS_CMA),
                    TECHNIQUES,
                    List.of(CMA_ES, L_SHADE, REX_STAR, GRAY_CODE, SBX_GA, BLX_GA))
            .flatMap(List::stream)
            .toList();

    @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda without state.
    private final Consumer<Trial> search;

    Solver(Consumer<Trial> search) {
        this.search = search;
    }

    private static Consumer<Trial> restarts(Model model) {
        return trial -> trial.run(Eism.builder(trial.exampleEngine())
                .model(model)
                .captureProbability(0)
                .startSize(1));
    }

    private static void sample(Trial trial) {
        Factory<Genotype<DoubleGene>> genotypes = trial.defaultEngine().genotypeFactory();
        RandomRegistry.using(new SplittableRandom(trial.seed()), random -> {
            while (!trial.isOver()) {
                trial.count(Problem.coordinates(genotypes.newInstance()));
            }
        });
    }

    public Trial solve(Trial trial) {
        search.accept(trial);
        return trial;
    }

    /** Returns the name on the command line and in tables. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
