package org.multimodal.guards;

import static io.jenetics.Optimize.MAXIMUM;
import static io.jenetics.Optimize.MINIMUM;

import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.Chromosome;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.EnumGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.LongChromosome;
import io.jenetics.LongGene;
import io.jenetics.Optimize;
import io.jenetics.PermutationChromosome;
import io.jenetics.SwapMutator;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.multimodal.auto.Auto;
import org.multimodal.auto.Multimodal;
import org.multimodal.bipop.Bipop;
import org.multimodal.common.Constrained;
import org.multimodal.common.Technique;
import org.multimodal.common.Variables;
import org.multimodal.eism.Eism;
import org.multimodal.forking.Forking;
import org.multimodal.nurga.Nurga;
import org.multimodal.rgaatp.Rgaatp;

/**
 * The problem of a journal fixture. Add new ones, but change none: the fixtures of past releases depend on them.
 *
 * <p>{@link #main} writes the fixtures. It needs no other source file, so that it can run on the jars of a release.
 *
 * @param name the name of the fixture's file, without {@code .csv}
 * @param point reads a row's variables
 * @param fitness reads a fitness
 * @param simulation turns the exact fitness into what the fixture's run got
 * @param noisy whether that run was one of {@code Auto} with {@code noisy()}
 */
record JournalProblem<G extends Gene<?, G>, C extends Comparable<? super C>>(
        String name,
        Function<Engine<G, C>, Technique.Builder<G, C, ?>> technique,
        Optimize direction,
        Genotype<G> shape,
        Function<Iterator<String>, Genotype<G>> point,
        Function<String, C> fitness,
        UnaryOperator<C> simulation,
        boolean noisy) {

    static final int ROWS = 150;

    static final List<JournalProblem<?, ?>> ALL = List.of(
            real("eism", Eism::builder, MINIMUM, Double::valueOf),
            real("forking", Forking::builder, MAXIMUM, Double::valueOf),
            real("nurga", Nurga::builder, MINIMUM, Float::valueOf),
            real("bipop", Bipop::builder, MAXIMUM, BigDecimal::new),
            real("rgaatp", Rgaatp::builder, MAXIMUM, Double::valueOf),
            real("multimodal", Multimodal::builder, MINIMUM, Double::valueOf),
            new JournalProblem<IntegerGene, Integer>(
                    "integers",
                    Bipop::builder,
                    MINIMUM,
                    Genotype.of(IntegerChromosome.of(-20, 50, 4), IntegerChromosome.of(0, 9, 2)),
                    (like, text) -> like.newInstance(Integer.valueOf(text)),
                    Integer::valueOf),
            new JournalProblem<LongGene, BigInteger>(
                    "longs",
                    Bipop::builder,
                    MAXIMUM,
                    Genotype.of(LongChromosome.of(-(1L << 59), 1L << 60, 4)),
                    (like, text) -> like.newInstance(Long.valueOf(text)),
                    BigInteger::new),
            new JournalProblem<BitGene, Short>(
                    "bits",
                    Bipop::builder,
                    MAXIMUM,
                    Genotype.of(BitChromosome.of(20)),
                    (like, text) -> BitGene.of(text.equals("1")),
                    Short::valueOf),
            new JournalProblem<EnumGene<Integer>, Long>(
                    "permutation",
                    Bipop::builder,
                    MINIMUM,
                    Genotype.of(PermutationChromosome.ofInteger(9)),
                    (like, text) -> EnumGene.of(Integer.parseInt(text), like.validAlleles()),
                    Long::valueOf),
            named(),
            real("terms", Auto::builder, MINIMUM, JournalProblem::withTerms),
            JournalProblem.<Double>real(
                            "failures", engine -> Auto.builder(engine).tolerateFailures(), MINIMUM, Double::valueOf)
                    .simulatedBy(JournalProblem::failAtTimes, false),
            JournalProblem.<Double>real(
                    "workers", engine -> Auto.builder(engine).workers(16), MAXIMUM, Double::valueOf),
            JournalProblem.<Double>real("noise", Auto::builder, MINIMUM, Double::valueOf)
                    .simulatedBy(value -> value + RandomRegistry.random().nextGaussian(), true));

    /** Creates a problem whose variables are each read as a gene like the given one. */
    JournalProblem(
            String name,
            Function<Engine<G, C>, Technique.Builder<G, C, ?>> technique,
            Optimize direction,
            Genotype<G> shape,
            BiFunction<G, String, G> gene,
            Function<String, C> fitness) {
        this(name, technique, direction, shape, cells -> read(shape, gene, cells), fitness, value -> value, false);
    }

    private static <G extends Gene<?, G>> Genotype<G> read(
            Genotype<G> shape, BiFunction<G, String, G> gene, Iterator<String> cells) {
        return Genotype.of(shape.stream()
                .map(chromosome -> chromosome.newInstance(chromosome.stream()
                        .map(like -> gene.apply(like, cells.next()))
                        .collect(ISeq.toISeq())))
                .toList());
    }

    private JournalProblem<G, C> simulatedBy(UnaryOperator<C> other, boolean isNoisy) {
        return new JournalProblem<>(name, technique, direction, shape, point, fitness, other, isNoisy);
    }

    private static Double failAtTimes(Double value) {
        if (value.hashCode() % 6 == 0) {
            throw new IllegalStateException("The mesh is broken.");
        }
        return value;
    }

    private static Constrained withTerms(String text) {
        double value = Double.parseDouble(text);
        return Constrained.minimize(value)
                .atLeast(value, 13)
                .atMost(value / 3, 40)
                .between(-value, -90, 0.5);
    }

    /** Its names and options include some that version 2 of the format flattens, and some that it numbers. */
    private static JournalProblem<DoubleGene, Double> named() {
        Variables.Variable<Double> rate = Variables.logReal("learning-rate", 1e-5, 1);
        Variables.Variable<Double> height = Variables.real("height (m)", -3, 7);
        Variables.Variable<Integer> depth = Variables.whole("depth", 0, 12);
        Variables.Variable<Boolean> paint = Variables.yesOrNo("paint");
        Variables.Variable<TimeUnit> unit = Variables.oneOf("unit", List.of(TimeUnit.SECONDS, TimeUnit.DAYS));
        Variables.Variable<String> wall = Variables.oneOf("wall", List.of("1.5 mm", "2 mm", "cast, grey"));
        Variables.Variable<String> language = Variables.oneOf("language", List.of("C", "C++"));
        Variables all = Variables.of(rate, height, depth, paint, unit, wall, language);
        Function<Iterator<String>, Genotype<DoubleGene>> point = cells -> all.encode(all.defaults()
                .with(rate, Double.valueOf(cells.next()))
                .with(height, Double.valueOf(cells.next()))
                .with(depth, Integer.valueOf(cells.next()))
                .with(paint, Boolean.valueOf(cells.next()))
                .with(unit, TimeUnit.valueOf(cells.next()))
                .with(wall, option(cells.next()))
                .with(language, option(cells.next())));
        return new JournalProblem<>(
                "named",
                Auto::builder,
                MINIMUM,
                all.encode(all.defaults()),
                point,
                Double::valueOf,
                value -> value,
                false);
    }

    private static String option(String cell) {
        return switch (cell) {
            case "_1_5 mm" -> "1.5 mm";
            case "_2 mm" -> "2 mm";
            case "cast_ grey" -> "cast, grey";
            case "option 1" -> "C";
            case "option 2" -> "C++";
            default -> cell;
        };
    }

    private static <C extends Comparable<? super C>> JournalProblem<DoubleGene, C> real(
            String name,
            Function<Engine<DoubleGene, C>, Technique.Builder<DoubleGene, C, ?>> technique,
            Optimize direction,
            Function<String, C> fitness) {
        return new JournalProblem<>(
                name,
                technique,
                direction,
                Genotype.of(DoubleChromosome.of(-5, 5, 2), DoubleChromosome.of(0, 1e-3)),
                (like, text) -> like.newInstance(Double.valueOf(text)),
                fitness);
    }

    /** Returns the technique's builder for this problem's variables and direction, and the given function. */
    Technique.Builder<G, C, ?> builder(Function<Genotype<G>, C> function) {
        return technique.apply(engine(function));
    }

    private Engine<G, C> engine(Function<Genotype<G>, C> function) {
        return Engine.builder(function, shape)
                .optimize(direction)
                .alterers(new SwapMutator<>(0.3))
                .build();
    }

    /** Returns the builder with all options of the fixture's run. */
    Technique.Builder<G, C, ?> asWritten(Function<Genotype<G>, C> function) {
        return noisy ? Auto.builder(engine(function)).noisy() : builder(function);
    }

    /** A weighted squared distance from (2, 2, ...), which is a whole number if the variables are. */
    C distance(Genotype<G> genotype) {
        BigDecimal sum = BigDecimal.ZERO;
        int weight = 0;
        for (G variable : genotype.stream().flatMap(Chromosome::stream).toList()) {
            String text = variable instanceof BitGene bit ? bit.bit() ? "1" : "0" : String.valueOf(variable.allele());
            BigDecimal offset = new BigDecimal(text).subtract(BigDecimal.valueOf(2));
            sum = sum.add(offset.pow(2).multiply(BigDecimal.valueOf(++weight)));
        }
        return fitness.apply((direction == MINIMUM ? sum : sum.negate()).toPlainString());
    }

    private void write(Path folder, long seed) {
        asWritten(genotype -> simulation.apply(distance(genotype)))
                .evaluations(ROWS)
                .seed(seed)
                .journal(folder.resolve(name + ".csv"))
                .build()
                .run();
    }

    /** Writes a journal of each problem into the folder that the argument names, which must not exist yet. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectory(Path.of(args[0]));
        ALL.forEach(problem -> problem.write(folder, problem.name.hashCode()));
    }
}
