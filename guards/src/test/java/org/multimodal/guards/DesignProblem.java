package org.multimodal.guards;

import static io.jenetics.Optimize.MAXIMUM;
import static io.jenetics.Optimize.MINIMUM;

import io.jenetics.DoubleGene;
import io.jenetics.Optimize;
import io.jenetics.engine.Engine;
import io.jenetics.ext.moea.Vec;
import io.jenetics.ext.moea.VecFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.multimodal.auto.Auto;
import org.multimodal.auto.Study;
import org.multimodal.common.Constrained;
import org.multimodal.common.Residuals;
import org.multimodal.common.Variables;
import org.multimodal.common.Variables.Values;
import org.multimodal.common.Variables.Variable;

/**
 * A kind of fitness on named variables, whose fixtures are the journal of a run, that of a study, and the table of that
 * study's pending trials. Add new ones, but change none: the fixtures of past releases depend on them.
 *
 * <p>{@link #main} writes the fixtures. It needs no other source file, so that it can run on the jars of a release.
 *
 * @param name the name of the fixtures' folder
 * @param exact the fitness, which uses only arithmetic that is the same on every JVM
 * @param noisy whether the results were that with noise, under {@code noisy()}. They are then of the class Double.
 */
record DesignProblem<C extends Comparable<? super C>>(
        String name, Optimize direction, Function<Values, C> exact, boolean noisy) {

    static final int RUN_BUDGET = 60;
    static final int STUDY_BUDGET = 60;

    private static final Variable<Double> SIZE = Variables.real("size (mm)", -3, 7);
    private static final Variable<Double> RATE = Variables.logReal("rate", 1e-7, 1);
    private static final Variable<Double> WALL = Variables.stepped("wall", 0.5, 8, 0.125);
    private static final Variable<Integer> BATCH = Variables.logWhole("batch", 1, 10_000);
    private static final Variable<String> RATIO = Variables.ordered("ratio", List.of("1:10", "10%", "3/4"));
    private static final Variable<Boolean> COATED = Variables.yesOrNo("coated");
    private static final Variable<Double> COAT = Variables.real("coat", 0, 1).onlyIf(COATED, true);

    static final Variables VARIABLES = Variables.of(SIZE, RATE, WALL, BATCH, RATIO, COATED, COAT);

    private static final VecFactory<double[]> COST_AND_LIFE = VecFactory.ofDoubleVec(MINIMUM, MAXIMUM);

    static final List<DesignProblem<?>> ALL = List.of(
            new DesignProblem<>("plain", MAXIMUM, values -> life(values) - cost(values), false),
            new DesignProblem<>("noisy", MINIMUM, DesignProblem::cost, true),
            new DesignProblem<>("limits", MINIMUM, DesignProblem::withLimits, false),
            new DesignProblem<>("fit", MINIMUM, DesignProblem::residuals, false),
            new DesignProblem<>("front", MINIMUM, DesignProblem::tradeOff, false),
            new DesignProblem<>("vec", MINIMUM, values -> Vec.of(cost(values), -life(values)), false),
            new DesignProblem<>(
                    "vec-factory",
                    MAXIMUM,
                    values -> COST_AND_LIFE.newVec(new double[] {cost(values), life(values)}),
                    false));

    private static double cost(Values values) {
        double offset = values.get(SIZE) - 1.5;
        return offset * offset + values.get(WALL) + values.get(RATE) + values.get(BATCH) / 5_000.0;
    }

    private static double life(Values values) {
        double coat = values.get(COATED) ? values.get(COAT) : 0;
        return 9 - 4 / values.get(WALL) + coat + values.get(RATIO).length();
    }

    private static Constrained withLimits(Values values) {
        return Constrained.minimize("cost", cost(values))
                .atLeast("life in years", life(values), 11)
                .between(values.get(SIZE) * values.get(WALL), -2, 20);
    }

    private static Residuals residuals(Values values) {
        return Residuals.of(IntStream.range(0, 12)
                .mapToDouble(t -> values.get(SIZE) + values.get(RATE) * t - (2 + t / 10.0 + (t % 3 - 1) / 50.0))
                .toArray());
    }

    private static Constrained tradeOff(Values values) {
        return Constrained.minimize("cost", cost(values))
                .andMaximize("life", life(values))
                .atMost("wall thickness", values.get(WALL), 7);
    }

    /** Reads the variables of a row, whose cells are given by their headings. */
    static Values point(Map<String, String> row) {
        Values values = VARIABLES
                .defaults()
                .with(SIZE, Double.valueOf(row.get("size (mm)")))
                .with(RATE, Double.valueOf(row.get("rate")))
                .with(WALL, Double.valueOf(row.get("wall")))
                .with(BATCH, Integer.valueOf(row.get("batch")))
                .with(RATIO, row.get("ratio"))
                .with(COATED, Boolean.valueOf(row.get("coated")));
        return values.get(COATED) ? values.with(COAT, Double.valueOf(row.get("coat"))) : values;
    }

    /** Returns the builder of a run with this problem's options, and the given function. */
    Auto.Builder<DoubleGene, C> run(Function<Values, C> function) {
        return noisy ? exactRun(function).noisy() : exactRun(function);
    }

    /** Returns the same without {@code noisy()}, under which a search would ask for a point again. */
    Auto.Builder<DoubleGene, C> exactRun(Function<Values, C> function) {
        return Auto.builder(
                Engine.builder(function, VARIABLES).optimize(direction).build());
    }

    /** Returns the builder of a study with this problem's options. */
    Study.Builder<Values, DoubleGene> study(Path journal) {
        Study.Builder<Values, DoubleGene> builder =
                Study.builder(VARIABLES, direction).journal(journal);
        return noisy ? builder.noisy() : builder;
    }

    @SuppressWarnings("unchecked") // A noisy fitness is a Double.
    private C measure(Values values, Random noise) {
        C value = exact.apply(values);
        return noisy ? (C) Double.valueOf((Double) value + noise.nextGaussian()) : value;
    }

    private void write(Path folder) throws IOException {
        Random noise = new Random(name.hashCode());
        Function<Values, C> measure = values -> measure(values, noise);
        run(measure)
                .evaluations(RUN_BUDGET)
                .seed(name.hashCode())
                .journal(folder.resolve("run.csv"))
                .build()
                .run();
        beginStudy(folder, measure);
        continueStudy(folder, measure);
    }

    /** Makes each kind of call. The plain study also starts from a table. */
    private void beginStudy(Path folder, Function<Values, C> measure) {
        Study.Builder<Values, DoubleGene> builder = study(folder.resolve("study.csv"))
                .evaluations(2 * STUDY_BUDGET)
                .seed(name.hashCode() + 1L)
                .startFrom(List.of(VARIABLES.encode(VARIABLES.defaults())));
        if (name.equals("plain")) {
            builder.startFrom(folder.resolve("run.csv"));
        }
        try (Study<Values, C> study = builder.build()) {
            for (int round = 0; round < 3; round++) {
                study.ask(6).forEach(trial -> study.tell(trial.number(), measure.apply(trial.value())));
            }
            List<Study.Trial<Values>> plate = study.ask(3);
            study.tellFailed(plate.get(2).number());
            study.withdraw(plate.get(0).number());
            Study.Trial<Values> own = study.add(VARIABLES.defaults().with(SIZE, 2.0));
            study.tell(own.number(), measure.apply(own.value()));
        }
    }

    /** Another seed starts a new search, which ends with pending trials. */
    private void continueStudy(Path folder, Function<Values, C> measure) throws IOException {
        try (Study<Values, C> study = study(folder.resolve("study.csv"))
                .evaluations(STUDY_BUDGET)
                .seed(name.hashCode() + 2L)
                .build()) {
            study.ask(6).forEach(trial -> study.tell(trial.number(), measure.apply(trial.value())));
            study.ask(4);
            study.writePending(folder.resolve("pending.csv"));
        }
    }

    /** Writes the fixtures of each problem below the folder that the argument names, which must not exist yet. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectory(Path.of(args[0]));
        for (DesignProblem<?> problem : ALL) {
            problem.write(Files.createDirectory(folder.resolve(problem.name)));
        }
    }
}
