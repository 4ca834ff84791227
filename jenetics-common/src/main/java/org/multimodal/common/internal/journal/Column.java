package org.multimodal.common.internal.journal;

import io.jenetics.BitGene;
import io.jenetics.CharacterGene;
import io.jenetics.Chromosome;
import io.jenetics.DoubleGene;
import io.jenetics.EnumGene;
import io.jenetics.Gene;
import io.jenetics.IntegerGene;
import io.jenetics.LongGene;
import io.jenetics.NumericGene;
import io.jenetics.util.ISeq;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.multimodal.common.internal.csv.Cells;
import org.multimodal.common.internal.csv.Options;
import org.multimodal.common.internal.variables.Grid;
import org.multimodal.common.internal.variables.NamedChromosome;
import org.multimodal.common.internal.variables.Scale;

/** One gene as a column. Its value is a long: a whole number, an index, or the bits of a double. */
public interface Column {
    /** Returns its line in a header. */
    String range();

    long value(Gene<?, ?> gene);

    Gene<?, ?> gene(long value);

    default String format(long value) {
        return Long.toString(value);
    }

    /** Throws {@link NumberFormatException} or {@link ArithmeticException} if the text is no value of this kind. */
    default long parse(String text) {
        return FitnessType.parseWhole(text);
    }

    /** Returns what stands for a value in a row's check. */
    default long checked(long value) {
        return value;
    }

    /**
     * Returns the column of a gene in a version of the format, or throws {@link IllegalArgumentException} if it has no
     * text form.
     */
    static Column of(Chromosome<?> chromosome, Gene<?, ?> gene, int version) {
        if (chromosome instanceof NamedChromosome named) {
            return of(named.scale(), version);
        }
        if (gene instanceof DoubleGene real) {
            return new Real(real);
        }
        if (gene instanceof IntegerGene || gene instanceof LongGene) {
            NumericGene<?, ?> whole = (NumericGene<?, ?>) gene;
            return new Whole(
                    whole, wholeRange(whole.min().longValue(), whole.max().longValue() - 1, version));
        }
        if (gene instanceof EnumGene<?> choice) {
            return new Item(choice.validAlleles(), version >= Header.VERBATIM);
        }
        if (gene instanceof CharacterGene letter) {
            return new Letter(letter);
        }
        if (gene instanceof BitGene) {
            return new Bit();
        }
        throw new IllegalArgumentException(
                "A journal or a table needs genes with a plain text form (DoubleGene, IntegerGene,"
                        + " LongGene, CharacterGene, BitGene or EnumGene), but the engine has "
                        + gene.getClass().getSimpleName() + ".");
    }

    private static Column of(Scale scale, int version) {
        return switch (scale.kind()) {
            case REAL, LOG -> new NamedReal(scale);
            case WHOLE -> new NamedWhole(scale, wholeRange((long) scale.min(), (long) scale.max(), version));
            case LOG_WHOLE ->
                new NamedWhole(scale, "log " + wholeRange((long) scale.min(), (long) scale.max(), version));
            case STEPPED -> new Stepped(scale, Objects.requireNonNull(scale.grid()));
            case CHOICE, ORDERED -> new Choice(scale, new Options(scale.labels(), version >= Header.VERBATIM));
        };
    }

    /** The first versions name the bound above the greatest value. */
    private static String wholeRange(long least, long greatest, int version) {
        return "whole from " + least + " to " + (version >= Header.VERBATIM ? greatest : greatest + 1);
    }

    /** A column whose value is the bits of a double. */
    interface Decimal extends Column {
        @Override
        default String format(long value) {
            return Double.toString(Double.longBitsToDouble(value));
        }

        @Override
        default long parse(String text) {
            return Double.doubleToLongBits(Double.parseDouble(text));
        }
    }

    /** A real gene. */
    record Real(DoubleGene like) implements Decimal {
        @Override
        public String range() {
            return "real from " + like.min() + " to " + like.max();
        }

        @Override
        public long value(Gene<?, ?> gene) {
            return Double.doubleToLongBits(((DoubleGene) gene).doubleValue());
        }

        @Override
        public Gene<?, ?> gene(long value) {
            return like.newInstance(Double.longBitsToDouble(value));
        }
    }

    /** A real one of the {@code Variables}. */
    record NamedReal(Scale scale) implements Decimal {
        @Override
        public String range() {
            return (scale.kind() == Scale.Kind.LOG ? "log" : "real") + " from " + scale.min() + " to " + scale.max();
        }

        @Override
        public long value(Gene<?, ?> gene) {
            return Double.doubleToLongBits(scale.value(((DoubleGene) gene).doubleValue()));
        }

        @Override
        public Gene<?, ?> gene(long value) {
            return scale.gene(Double.longBitsToDouble(value));
        }
    }

    /** A whole number, a step or a choice of the {@code Variables}. */
    interface Discrete extends Column {
        Scale scale();

        @Override
        default long value(Gene<?, ?> gene) {
            return (long) scale().value(((DoubleGene) gene).doubleValue());
        }

        @Override
        default Gene<?, ?> gene(long value) {
            return scale().gene((double) value);
        }
    }

    /** A whole number of the {@code Variables}. */
    record NamedWhole(Scale scale, String range) implements Discrete {}

    /** A stepped number of the {@code Variables}. Its value is the number of steps. */
    record Stepped(Scale scale, Grid grid) implements Discrete {
        @Override
        public String range() {
            return "stepped " + grid;
        }

        @Override
        public String format(long value) {
            return grid.text(value);
        }

        @Override
        public long parse(String text) {
            long index = grid.indexOf(Double.parseDouble(text));
            if (index < 0) {
                throw new NumberFormatException(text);
            }
            return index;
        }
    }

    /** A choice of the {@code Variables}. Its cells are text, which no decimal mark changes. */
    record Choice(Scale scale, Options options) implements Discrete {
        @Override
        public String range() {
            return (scale.isLabel() ? "" : "ordered ") + "option among "
                    + scale.labels().size();
        }

        @Override
        public String format(long value) {
            return options.cell((int) value);
        }

        @Override
        public long parse(String text) {
            int option = options.find(text);
            // A spreadsheet may have given a number its decimal comma.
            option = option < 0 && text.matches("-?\\d+,\\d+") ? options.find(text.replace(',', '.')) : option;
            if (option < 0) {
                throw new Rows.Mismatch("\"%s\" is no option of %s".formatted(text, scale.name()));
            }
            return option;
        }

        @Override
        public long checked(long value) {
            return options.checked((int) value);
        }
    }

    /** An integer or a long gene. */
    record Whole(NumericGene<?, ?> like, String range) implements Column {
        @Override
        public long value(Gene<?, ?> gene) {
            return ((NumericGene<?, ?>) gene).longValue();
        }

        @Override
        public Gene<?, ?> gene(long value) {
            return like.newInstance((Number) value);
        }
    }

    /**
     * An item of a permutation, by its index.
     *
     * @param checksItems whether the header has a checksum of the items, since an index means another once they move
     */
    record Item(ISeq<?> items, boolean checksItems) implements Column {
        /** Such a text differs from one JVM to the next. */
        private static final Pattern IDENTITY = Pattern.compile("@\\p{XDigit}+\\b");

        @Override
        public String range() {
            return "index among " + items.size() + (checksItems ? Header.ITEMS + checksum() : "");
        }

        private String checksum() {
            String text = items.stream()
                    .map(item -> item instanceof Enum<?> constant ? constant.name() : String.valueOf(item))
                    .map(item -> item.contains("$$Lambda")
                            ? ""
                            : IDENTITY.matcher(item).replaceAll(""))
                    .collect(Collectors.joining("\n"));
            return HexFormat.of().toHexDigits((int) Cells.crc(text));
        }

        @Override
        public long value(Gene<?, ?> gene) {
            return ((EnumGene<?>) gene).alleleIndex();
        }

        @Override
        public Gene<?, ?> gene(long value) {
            return EnumGene.of((int) value, items);
        }
    }

    /** A character, by its code. */
    record Letter(CharacterGene like) implements Column {
        @Override
        public String range() {
            return "character code among " + like.validChars().length();
        }

        @Override
        public long value(Gene<?, ?> gene) {
            return ((CharacterGene) gene).charValue();
        }

        @Override
        public Gene<?, ?> gene(long value) {
            return like.newInstance((char) value);
        }
    }

    /** A bit. */
    record Bit() implements Column {
        @Override
        public String range() {
            return "bit";
        }

        @Override
        public long value(Gene<?, ?> gene) {
            return ((BitGene) gene).booleanValue() ? 1 : 0;
        }

        @Override
        public Gene<?, ?> gene(long value) {
            return BitGene.of(value != 0);
        }
    }
}
