package org.multimodal.common.internal.journal;

import io.jenetics.BitGene;
import io.jenetics.BoundedGene;
import io.jenetics.Chromosome;
import io.jenetics.DoubleGene;
import io.jenetics.EnumGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.IntegerGene;
import io.jenetics.LongGene;
import io.jenetics.NumericGene;
import io.jenetics.util.Factory;
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import org.multimodal.common.internal.util.RandomScope;

/** The genes of a fixed shape of genotype as columns. A value is a long: a whole number, or the bits of a double. */
public final class Columns<G extends Gene<?, G>> {
    private static final int SHAPE_SAMPLES = 8;

    private final Genotype<G> template;
    private final boolean[] decimal;
    private final int count;

    private Columns(Genotype<G> template) {
        this.template = template;
        this.count = template.geneCount();
        this.decimal = new boolean[count];
        // In version 1, a genotype that begins with another gene has even its doubles written as their bits.
        boolean beginsWithADouble = template.gene() instanceof DoubleGene;
        int i = 0;
        for (Chromosome<G> chromosome : template) {
            for (G gene : chromosome) {
                decimal[i++] = beginsWithADouble && gene instanceof DoubleGene;
            }
        }
    }

    /** Returns the columns of a factory's genotypes, or throws {@link IllegalArgumentException} if there are none. */
    public static <G extends Gene<?, G>> Columns<G> of(Factory<Genotype<G>> factory) {
        List<Genotype<G>> samples = RandomScope.call(
                new SplittableRandom(0),
                () -> factory.instances().limit(SHAPE_SAMPLES).toList());
        Columns<G> columns = new Columns<>(samples.get(0));
        List<String> ranges = columns.ranges();
        if (!samples.stream().allMatch(sample -> new Columns<>(sample).ranges().equals(ranges))) {
            throw new IllegalArgumentException("journal needs genotypes of a fixed length, but the engine's vary.");
        }
        return columns;
    }

    int count() {
        return count;
    }

    /** Returns a line for each run of variables with the same range. */
    List<String> ranges() {
        List<String> each = template.stream()
                .flatMap(Chromosome::stream)
                .map(Columns::range)
                .toList();
        List<String> lines = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= count; i++) {
            if (i == count || !each.get(i).equals(each.get(first))) {
                lines.add("x" + (first + 1) + " to x" + i + " " + each.get(first));
                first = i;
            }
        }
        return lines;
    }

    private static String range(Gene<?, ?> gene) {
        if (gene instanceof DoubleGene real) {
            return "real from " + real.min() + " to " + real.max();
        }
        if (gene instanceof IntegerGene || gene instanceof LongGene) {
            BoundedGene<?, ?> whole = (BoundedGene<?, ?>) gene;
            return "whole from " + whole.min() + " to " + whole.max();
        }
        if (gene instanceof EnumGene<?> choice) {
            return "index among " + choice.validAlleles().size();
        }
        if (gene instanceof BitGene) {
            return "bit";
        }
        throw new IllegalArgumentException(
                "journal needs genes with a plain text form (DoubleGene, IntegerGene, LongGene,"
                        + " BitGene or EnumGene), but the engine has "
                        + gene.getClass().getSimpleName() + ".");
    }

    long[] values(Genotype<G> genotype) {
        if (genotype.geneCount() != count) {
            throw new JournalException(
                    "has %s variables, but a genotype had %s.".formatted(count, genotype.geneCount()));
        }
        long[] values = new long[count];
        int i = 0;
        for (Chromosome<G> chromosome : genotype) {
            for (int g = 0; g < chromosome.length(); g++) {
                values[i++] = value(chromosome.get(g));
            }
        }
        return values;
    }

    private static long value(Gene<?, ?> gene) {
        if (gene instanceof DoubleGene real) {
            return Double.doubleToLongBits(real.doubleValue());
        }
        if (gene instanceof BitGene bit) {
            return bit.booleanValue() ? 1 : 0;
        }
        return gene instanceof EnumGene<?> choice ? choice.alleleIndex() : ((NumericGene<?, ?>) gene).longValue();
    }

    Genotype<G> genotype(long[] values) {
        PrimitiveIterator.OfLong next = Arrays.stream(values).iterator();
        List<Chromosome<G>> chromosomes = new ArrayList<>();
        for (Chromosome<G> chromosome : template) {
            List<G> genes = new ArrayList<>();
            chromosome.forEach(gene -> genes.add(withValue(gene, next.nextLong())));
            chromosomes.add(chromosome.newInstance(ISeq.of(genes)));
        }
        return Genotype.of(chromosomes);
    }

    @SuppressWarnings("unchecked") // Each branch returns a gene of the class that it was given.
    private G withValue(G gene, long value) {
        if (gene instanceof DoubleGene number) {
            return (G) number.newInstance(Double.longBitsToDouble(value));
        }
        if (gene instanceof BitGene) {
            return (G) (Gene<?, ?>) BitGene.of(value != 0);
        }
        return gene instanceof EnumGene<?> choice
                ? (G) EnumGene.of((int) value, choice.validAlleles())
                : (G) ((NumericGene<?, ?>) gene).newInstance((Number) value);
    }

    String format(int column, long value) {
        return decimal[column] ? Double.toString(Double.longBitsToDouble(value)) : Long.toString(value);
    }

    long parse(int column, String text) {
        return decimal[column] ? Double.doubleToLongBits(Double.parseDouble(text)) : FitnessType.parseWhole(text);
    }
}
