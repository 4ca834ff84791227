package org.multimodal.common.internal.variables;

import io.jenetics.DoubleGene;
import java.io.Serializable;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.multimodal.common.internal.util.Numbers;

/**
 * A named variable, and how a real gene stands for its value. A value is a number: for a choice, its index.
 *
 * @param min the least value
 * @param max the greatest value
 * @param labels the text of each option of a choice
 */
public record Scale(String name, Kind kind, double min, double max, List<String> labels) implements Serializable {
    /** The kinds of variable. */
    public enum Kind {
        REAL,
        LOG,
        WHOLE,
        CHOICE
    }

    public boolean isDiscrete() {
        return kind == Kind.WHOLE || kind == Kind.CHOICE;
    }

    /** Tells whether there is only one value, whatever the gene. */
    public boolean isPinned() {
        return min == max;
    }

    /** Returns the gene for a value. A discrete one has a cell of width 1, and lies in its middle. */
    public DoubleGene gene(double value) {
        if (isPinned() && !isDiscrete()) {
            // Jenetics has no valid gene with an empty range.
            return DoubleGene.of(0.5, 0, 1);
        }
        double low = kind == Kind.LOG ? StrictMath.log(min) : min;
        double high = kind == Kind.LOG ? StrictMath.log(max) : isDiscrete() ? max + 1 : max;
        double allele = kind == Kind.LOG ? logarithm(value) : isDiscrete() ? value + 0.5 : value;
        return DoubleGene.of(Numbers.clamp(allele, low, Math.nextDown(high)), low, high);
    }

    /** Returns a logarithm that gives the value back exactly, if a neighbour of the nearest one does. */
    private static double logarithm(double value) {
        double nearest = StrictMath.log(value);
        return DoubleStream.of(nearest, Math.nextUp(nearest), Math.nextDown(nearest))
                .filter(log -> StrictMath.exp(log) == value)
                .findFirst()
                .orElse(nearest);
    }

    public double value(double allele) {
        return isPinned()
                ? min
                : Numbers.clamp(
                        kind == Kind.LOG ? StrictMath.exp(allele) : isDiscrete() ? Math.floor(allele) : allele,
                        min,
                        max);
    }

    /** Returns a value as a user would write it. */
    public String text(double value) {
        return kind == Kind.CHOICE
                ? labels.get((int) value)
                : kind == Kind.WHOLE ? Long.toString((long) value) : Double.toString(value);
    }

    public double middle() {
        DoubleGene gene = gene(min);
        return kind == Kind.CHOICE ? 0 : value(gene.min() + (gene.max() - gene.min()) / 2);
    }

    /** Returns what is left of a name without its case, spaces and punctuation, by which columns are matched. */
    public static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /**
     * Returns the options' texts, or their numbers from 1 if those are not distinct lines that every JVM would print.
     */
    public static List<String> labelsOf(List<?> options) {
        List<String> texts =
                options.stream().map(option -> option.toString().strip()).toList();
        boolean usable = texts.stream().distinct().count() == texts.size()
                && texts.stream().noneMatch(text -> text.matches("(?s)|.*\\p{Cntrl}.*|.*@\\p{XDigit}+"));
        return usable
                ? texts
                : IntStream.rangeClosed(1, texts.size())
                        .mapToObj(k -> "option " + k)
                        .toList();
    }
}
