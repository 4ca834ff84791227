package org.multimodal.report.internal;

import io.jenetics.BitGene;
import io.jenetics.CharacterGene;
import io.jenetics.Chromosome;
import io.jenetics.DoubleGene;
import io.jenetics.EnumGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.NumericGene;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.variables.NamedChromosome;
import org.multimodal.common.internal.variables.Scale;
import org.multimodal.report.internal.text.Text;

/**
 * One gene as the report shows it. Its value is a number, which for a label is its index, and NaN while the
 * variable is idle.
 *
 * @param whole whether it takes only whole values
 * @param labels the text of each value, or none for an amount
 */
record Variable(String name, double min, double max, boolean whole, boolean logarithmic, List<String> labels) {
    /** Returns the variables of a genotype, or none if a gene is of a kind that has no number, as in a tree. */
    static List<Variable> of(Genotype<?> genotype, List<String> names) {
        List<Variable> variables = new ArrayList<>();
        for (Chromosome<?> chromosome : genotype) {
            // The genes of a permutation share their items.
            List<String> items = chromosome.gene() instanceof EnumGene<?> item
                    ? item.validAlleles().stream().map(String::valueOf).toList()
                    : List.of();
            for (Gene<?, ?> gene : chromosome) {
                int i = variables.size();
                String name = i < names.size()
                        ? names.get(i)
                        : chromosome instanceof NamedChromosome named
                                ? named.scale().name()
                                : "x" + (i + 1);
                Variable variable =
                        chromosome instanceof NamedChromosome named ? of(name, named.scale()) : of(name, gene, items);
                if (variable == null) {
                    return List.of();
                }
                variables.add(variable);
            }
        }
        return variables;
    }

    private static Variable of(String name, Scale scale) {
        return new Variable(
                name,
                scale.amount(scale.min()),
                scale.amount(scale.max()),
                scale.isDiscrete() && scale.grid() == null,
                scale.isLogarithmic(),
                scale.labels());
    }

    private static @Nullable Variable of(String name, Gene<?, ?> gene, List<String> items) {
        if (gene instanceof NumericGene<?, ?> number) {
            boolean whole = !(gene instanceof DoubleGene);
            return new Variable(
                    name,
                    number.min().doubleValue(),
                    number.max().doubleValue() - (whole ? 1 : 0),
                    whole,
                    false,
                    List.of());
        }
        List<String> labels = gene instanceof BitGene
                ? List.of("false", "true")
                : gene instanceof EnumGene
                        ? items
                        : gene instanceof CharacterGene letter
                                ? letter.validChars().stream()
                                        .map(String::valueOf)
                                        .toList()
                                : List.of();
        return labels.isEmpty() ? null : new Variable(name, 0, labels.size() - 1, true, false, labels);
    }

    /** Returns the values of a genotype's first so many genes, or null if it has fewer. */
    static double @Nullable [] values(Genotype<?> genotype, int count) {
        double[] values = new double[count];
        int i = 0;
        for (int c = 0; c < genotype.length(); c++) {
            for (int g = 0; g < genotype.get(c).length() && i < count; g++) {
                values[i++] = NamedChromosome.isIdle(genotype, c) ? Double.NaN : value(genotype.get(c), g);
            }
        }
        return i == count ? values : null;
    }

    private static double value(Chromosome<?> chromosome, int index) {
        if (chromosome instanceof NamedChromosome named) {
            return named.scale().amount(named.value());
        }
        Gene<?, ?> gene = chromosome.get(index);
        if (gene instanceof NumericGene<?, ?> number) {
            return number.doubleValue();
        }
        if (gene instanceof CharacterGene letter) {
            return letter.validChars().toString().indexOf(letter.charValue());
        }
        return gene instanceof EnumGene<?> item
                ? item.alleleIndex()
                : gene instanceof BitGene bit && bit.booleanValue() ? 1 : 0;
    }

    /** Returns the text of each gene in full. */
    static List<String> texts(Genotype<?> genotype) {
        return IntStream.range(0, genotype.length())
                .boxed()
                .flatMap(c -> genotype.get(c) instanceof NamedChromosome named
                        ? Stream.of(
                                NamedChromosome.isIdle(genotype, c)
                                        ? ""
                                        : named.scale().text(named.value()))
                        : genotype.get(c).stream().map(gene -> String.valueOf(gene.allele())))
                .toList();
    }

    /** Returns where a value lies in the range, from 0 to 1. */
    double part(double value) {
        return max == min ? 0 : logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
    }

    /** Returns into how many bins the range is cut, given the most. */
    int bins(int most) {
        return whole ? (int) Math.min(most, max - min + 1) : most;
    }

    /** Returns the bin of a value, or -1 if the variable is idle. */
    int bin(double value, int most) {
        return Double.isNaN(value) ? -1 : (int) Math.max(0, Math.min(bins(most) - 1, part(value) * bins(most)));
    }

    /** Tells whether two values differ by more than a part of the range. Whole ones differ if they are not equal. */
    boolean differ(double a, double b, double part) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.isNaN(a) != Double.isNaN(b);
        }
        return whole ? a != b : Math.abs(part(a) - part(b)) > part;
    }

    String text(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        return !labels.isEmpty()
                ? Text.of(labels.get((int) value))
                : whole ? Long.toString((long) value) : Text.of(value);
    }

    /** Returns the bound that an amount lies on, or else nothing. */
    String bound(double value) {
        return !labels.isEmpty() || max == min || Double.isNaN(value)
                ? ""
                : !differ(value, min, 1e-6) && !isTinyBeside(value, min)
                        ? "lower"
                        : !differ(value, max, 1e-6) && !isTinyBeside(value, max) ? "upper" : "";
    }

    /** In a vast range from 0, an ordinary value is no nearer to the bound than it looks. */
    private static boolean isTinyBeside(double value, double bound) {
        return Math.abs(value - bound) > 1e-4 * Math.max(1, Math.abs(bound));
    }
}
