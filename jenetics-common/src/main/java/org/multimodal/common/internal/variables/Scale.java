package org.multimodal.common.internal.variables;

import io.jenetics.DoubleGene;
import java.io.Serializable;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Require;

/**
 * A named variable, and how a real gene stands for its value. A value is a number: for an option or a step, its index.
 *
 * @param min the least value
 * @param max the greatest value
 * @param labels the text of each option of a choice, ordered or not
 * @param grid the numbers of a stepped variable
 */
public record Scale(
        String name,
        Kind kind,
        double min,
        double max,
        List<String> labels,
        @Nullable Grid grid) implements Serializable {
    /** The kinds of variable. */
    public enum Kind {
        REAL,
        LOG,
        WHOLE,
        LOG_WHOLE,
        STEPPED,
        ORDERED,
        CHOICE
    }

    /** Returns the scale of a real or a whole number, or throws {@link IllegalArgumentException}. */
    public static Scale ofRange(String name, Kind kind, Number min, Number max) {
        Scale scale = new Scale(name, kind, min.doubleValue(), max.doubleValue(), List.of(), null);
        String allowed = scale.isDiscrete() ? "not empty" : "finite and not empty";
        Require.that(
                scale.min <= scale.max
                        && Double.isFinite(scale.max - scale.min)
                        && (scale.min > 0 || !scale.isLogarithmic()),
                "The range of " + name,
                min + " to " + max,
                scale.isLogarithmic() ? (scale.isDiscrete() ? "positive and " : "positive, ") + allowed : allowed);
        return scale;
    }

    /** Returns the scale of a stepped number, or throws {@link IllegalArgumentException}. */
    public static Scale ofSteps(String name, double min, double max, double step) {
        Scale range = ofRange(name, Kind.REAL, min, max);
        Grid grid = Grid.of(name, range.min, range.max, step);
        return new Scale(name, Kind.STEPPED, 0, grid.steps(), List.of(), grid);
    }

    /** Returns the scale of a choice, ordered or not, or throws {@link IllegalArgumentException}. */
    public static Scale ofOptions(String name, Kind kind, List<?> options) {
        Require.atLeast("The number of options of " + name, options.size(), 1);
        int number = 0;
        for (Object option : options) {
            number++;
            Require.that(
                    option != null,
                    "Option " + number + " of " + name,
                    "null",
                    "an object, such as Optional.empty() or \"none\"");
        }
        return new Scale(name, kind, 0, options.size() - 1, labelsOf(options), null);
    }

    public boolean isDiscrete() {
        return kind != Kind.REAL && kind != Kind.LOG;
    }

    /** Tells whether the values have no order. Those of any other variable are amounts, whose neighbours are alike. */
    public boolean isLabel() {
        return kind == Kind.CHOICE;
    }

    /** Tells whether the gene is the logarithm of the value. */
    public boolean isLogarithmic() {
        return kind == Kind.LOG || kind == Kind.LOG_WHOLE;
    }

    /** Returns how many values a discrete variable has. */
    public long count() {
        return indexOf(max) + 1;
    }

    /** Returns the place of a discrete variable's value among all, from 0. */
    public long indexOf(double value) {
        return (long) (value - min);
    }

    /** Returns the index of the value that a gene of a discrete variable stands for. */
    public long index(DoubleGene gene) {
        return indexOf(value(gene.doubleValue()));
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
        if (kind == Kind.LOG_WHOLE) {
            return DoubleGene.of(StrictMath.log(value), StrictMath.log(min - 0.5), StrictMath.log(max + 0.5));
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
        double value = switch (kind) {
            case REAL -> allele;
            case LOG -> StrictMath.exp(allele);
            case LOG_WHOLE -> Math.rint(StrictMath.exp(allele));
            case WHOLE, STEPPED, ORDERED, CHOICE -> Math.floor(allele);
        };
        return isPinned() ? min : Numbers.clamp(value, min, max);
    }

    /** Returns the number that the user sees for a value. That of an option is its index. */
    public double amount(double value) {
        return grid == null ? value : grid.at((long) value);
    }

    /** Returns a value as a user would write it. */
    public String text(double value) {
        if (grid != null) {
            return grid.text((long) value);
        }
        return !labels.isEmpty()
                ? labels.get((int) value)
                : isDiscrete() ? Long.toString((long) value) : Double.toString(value);
    }

    /** Returns the default, which is also the value of an idle variable. */
    public double middle() {
        if (kind == Kind.LOG_WHOLE) {
            return Math.rint(Math.sqrt(min * max));
        }
        DoubleGene gene = gene(min);
        return isLabel() ? 0 : value(gene.min() + (gene.max() - gene.min()) / 2);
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
    private static List<String> labelsOf(List<?> options) {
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
