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

    /** Returns the column of a gene, or throws {@link IllegalArgumentException} if it has no text form. */
    static Column of(Chromosome<?> chromosome, Gene<?, ?> gene) {
        if (chromosome instanceof NamedChromosome named) {
            return named.scale().isDiscrete() ? new NamedWhole(named.scale()) : new NamedReal(named.scale());
        }
        if (gene instanceof DoubleGene real) {
            return new Real(real);
        }
        if (gene instanceof IntegerGene || gene instanceof LongGene) {
            return new Whole((NumericGene<?, ?>) gene);
        }
        if (gene instanceof EnumGene<?> choice) {
            return new Item(choice.validAlleles());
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

    /** A whole number or a choice of the {@code Variables}. */
    record NamedWhole(Scale scale) implements Column {
        @Override
        public String range() {
            return scale.labels().isEmpty()
                    ? "whole from " + (long) scale.min() + " to " + ((long) scale.max() + 1)
                    : "option among " + scale.labels().size();
        }

        @Override
        public long value(Gene<?, ?> gene) {
            return (long) scale.value(((DoubleGene) gene).doubleValue());
        }

        @Override
        public Gene<?, ?> gene(long value) {
            return scale.gene((double) value);
        }

        @Override
        public String format(long value) {
            return scale.labels().isEmpty()
                    ? Long.toString(value)
                    : Cells.ofOptions(scale.labels()).get((int) value);
        }

        @Override
        public long parse(String text) {
            return scale.labels().isEmpty() ? FitnessType.parseWhole(text) : Cells.option(text, scale.labels());
        }
    }

    /** An integer or a long gene. */
    record Whole(NumericGene<?, ?> like) implements Column {
        @Override
        public String range() {
            return "whole from " + like.min() + " to " + like.max();
        }

        @Override
        public long value(Gene<?, ?> gene) {
            return ((NumericGene<?, ?>) gene).longValue();
        }

        @Override
        public Gene<?, ?> gene(long value) {
            return like.newInstance((Number) value);
        }
    }

    /** An item of a permutation, by its index. */
    record Item(ISeq<?> items) implements Column {
        @Override
        public String range() {
            return "index among " + items.size();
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
