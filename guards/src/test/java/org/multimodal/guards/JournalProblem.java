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
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.multimodal.auto.Multimodal;
import org.multimodal.bipop.Bipop;
import org.multimodal.common.Technique;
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
 * @param gene reads a variable as a gene like the given one
 * @param fitness reads a fitness
 */
record JournalProblem<G extends Gene<?, G>, C extends Comparable<? super C>>(
        String name,
        Function<Engine<G, C>, Technique.Builder<G, C, ?>> technique,
        Optimize direction,
        Genotype<G> shape,
        BiFunction<G, String, G> gene,
        Function<String, C> fitness) {

    private static final int ROWS = 150;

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
                    Long::valueOf));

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
        return technique.apply(Engine.builder(function, shape)
                .optimize(direction)
                .alterers(new SwapMutator<>(0.3))
                .build());
    }

    /** A weighted squared distance from (2, 2, ...), which is a whole number if the variables are. */
    private C distance(Genotype<G> genotype) {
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
        builder(this::distance)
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
