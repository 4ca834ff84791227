package org.multimodal.auto.internal.space;

import io.jenetics.BitGene;
import io.jenetics.CharacterChromosome;
import io.jenetics.CharacterGene;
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
import io.jenetics.NumericGene;
import io.jenetics.PermutationChromosome;
import io.jenetics.util.Factory;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.common.internal.util.Require;
import org.multimodal.common.internal.variables.NamedChromosome;
import org.multimodal.common.internal.variables.Scale;

/** Translates between genotypes of one fixed shape and arrays with one value for each {@link Slot}. */
public final class Layout<G extends Gene<?, G>> {
    /** Each candidate is a copy of all values, so a larger genotype is left to the engine's own operators. */
    public static final int MAX_SLOTS = 100_000;

    private static final int SHAPE_SAMPLES = 8;

    private final Genotype<G> template;
    private final List<Slot> slots = new ArrayList<>();
    private final List<Permutation> permutations = new ArrayList<>();

    /** For each gene, its slot and how it is made from a value. */
    private final int[] places;

    private final List<LongFunction<G>> makers = new ArrayList<>();

    private Layout(Genotype<G> template) {
        this.template = template;
        this.places = new int[template.geneCount()];
        template.forEach(this::add);
    }

    /** Returns the layout of a factory's genotypes, or null if they have other genes or vary in shape. */
    public static <G extends Gene<?, G>> @Nullable Layout<G> of(Factory<Genotype<G>> factory) {
        List<Genotype<G>> samples = RandomScope.call(
                new SplittableRandom(0),
                () -> factory.instances().limit(SHAPE_SAMPLES).toList());
        if (!samples.stream()
                .allMatch(sample ->
                        sample.geneCount() <= MAX_SLOTS && sample.stream().allMatch(Layout::isKnown))) {
            return null;
        }
        Layout<G> layout = new Layout<>(samples.get(0));
        boolean fixed = samples.stream()
                .allMatch(sample -> layout.hasShapeOf(sample) && new Layout<>(sample).slots.equals(layout.slots));
        return fixed && layout.slots.size() <= MAX_SLOTS ? layout : null;
    }

    private static boolean isKnown(Chromosome<?> chromosome) {
        return !varies(chromosome)
                && (chromosome instanceof PermutationChromosome
                        || chromosome.stream()
                                .allMatch(gene -> gene instanceof BitGene
                                        || gene instanceof CharacterGene
                                        || gene instanceof IntegerGene
                                        || gene instanceof LongGene
                                        || gene instanceof DoubleGene));
    }

    private static boolean varies(Chromosome<?> chromosome) {
        return (chromosome instanceof DoubleChromosome reals
                        && reals.lengthRange().size() > 1)
                || (chromosome instanceof IntegerChromosome integers
                        && integers.lengthRange().size() > 1)
                || (chromosome instanceof LongChromosome longs
                        && longs.lengthRange().size() > 1)
                || (chromosome instanceof CharacterChromosome text
                        && text.lengthRange().size() > 1);
    }

    private void add(Chromosome<G> chromosome) {
        if (chromosome instanceof PermutationChromosome<?> permutation) {
            addItems(permutation.validAlleles(), chromosome.length());
        } else if (chromosome instanceof NamedChromosome named && named.scale().isDiscrete()) {
            Scale scale = named.scale();
            add(
                    new Slot(
                            scale.kind() == Scale.Kind.CHOICE ? Slot.Kind.LABEL : Slot.Kind.WHOLE,
                            (long) scale.min(),
                            (long) scale.max()),
                    value -> scale.gene((double) value));
        } else {
            chromosome.forEach(this::add);
        }
    }

    private <A> void addItems(ISeq<A> items, int used) {
        List<EnumGene<A>> genes = IntStream.range(0, items.length())
                .mapToObj(index -> EnumGene.<A>of(index, items))
                .toList();
        Slot slot = new Slot(Slot.Kind.ITEM, 0, genes.size() - 1);
        permutations.add(new Permutation(slots.size(), used, genes.size()));
        IntStream.range(0, used).forEach(k -> add(slot, value -> genes.get((int) value)));
        slots.addAll(Collections.nCopies(genes.size() - used, slot));
    }

    private void add(G gene) {
        if (gene instanceof DoubleGene real) {
            Require.that(
                    real.min() < real.max() && Double.isFinite(real.max() - real.min()),
                    "The range of variable " + makers.size(),
                    "[" + real.min() + ", " + real.max() + ")",
                    "finite and not empty");
            add(Slot.real(real.min(), real.max()), value -> real.newInstance(Double.longBitsToDouble(value)));
        } else if (gene instanceof NumericGene<?, ?> whole) {
            add(
                    new Slot(
                            Slot.Kind.WHOLE,
                            whole.min().longValue(),
                            whole.max().longValue() - 1),
                    value -> whole.newInstance((Number) value));
        } else if (gene instanceof CharacterGene letter) {
            add(
                    new Slot(Slot.Kind.WHOLE, 0, letter.validChars().length() - 1),
                    value -> letter.newInstance(letter.validChars().charAt((int) value)));
        } else {
            add(new Slot(Slot.Kind.LABEL, 0, 1), value -> BitGene.of(value != 0));
        }
    }

    @SuppressWarnings("unchecked") // Each maker returns a gene of the class that the template has in its place.
    private void add(Slot slot, LongFunction<Gene<?, ?>> maker) {
        places[makers.size()] = slots.size();
        makers.add(value -> (G) maker.apply(value));
        slots.add(slot);
    }

    public List<Slot> slots() {
        return slots;
    }

    public List<Permutation> permutations() {
        return permutations;
    }

    /** Returns the slots outside the permutations that have more than one value and pass a test. */
    public int[] free(Predicate<Slot> test) {
        return IntStream.range(0, slots.size())
                .filter(i ->
                        slots.get(i).kind() != Slot.Kind.ITEM && slots.get(i).count() > 1 && test.test(slots.get(i)))
                .toArray();
    }

    public boolean isReal() {
        return slots.stream().allMatch(slot -> slot.kind() == Slot.Kind.REAL);
    }

    private boolean hasShapeOf(Genotype<G> genotype) {
        return genotype.length() == template.length()
                && IntStream.range(0, template.length())
                        .allMatch(
                                c -> genotype.get(c).length() == template.get(c).length());
    }

    public Genotype<G> genotype(long[] values) {
        MSeq<Chromosome<G>> chromosomes = MSeq.ofLength(template.length());
        int k = 0;
        for (int c = 0; c < template.length(); c++) {
            MSeq<G> genes = MSeq.ofLength(template.get(c).length());
            for (int g = 0, length = genes.length(); g < length; g++, k++) {
                genes.set(g, makers.get(k).apply(values[places[k]]));
            }
            chromosomes.set(c, template.get(c).newInstance(genes.toISeq()));
        }
        return Genotype.of(chromosomes.toISeq());
    }

    /** Returns the values of a genotype, moved into the bounds. */
    public long[] values(Genotype<G> genotype) {
        if (!hasShapeOf(genotype)) {
            throw new IllegalArgumentException("A genotype must have the engine's chromosome lengths %s, but had %s."
                    .formatted(
                            template.stream().map(Chromosome::length).toList(),
                            genotype.stream().map(Chromosome::length).toList()));
        }
        long[] values = new long[slots.size()];
        int k = 0;
        for (Chromosome<G> chromosome : genotype) {
            for (int g = 0; g < chromosome.length(); g++, k++) {
                values[places[k]] = value(chromosome.get(g), slots.get(places[k]));
            }
        }
        permutations.forEach(permutation -> appendUnused(values, permutation));
        return values;
    }

    private static long value(Gene<?, ?> gene, Slot slot) {
        if (gene instanceof DoubleGene real) {
            return slot.nearest(slot.kind() == Slot.Kind.REAL ? real.doubleValue() : Math.floor(real.doubleValue()));
        }
        if (gene instanceof BitGene bit) {
            return bit.booleanValue() ? 1 : 0;
        }
        long value = gene instanceof EnumGene<?> item
                ? item.alleleIndex()
                : gene instanceof CharacterGene letter
                        ? letter.validChars().toString().indexOf(letter.charValue())
                        : ((NumericGene<?, ?>) gene).longValue();
        return slot.moved(value, 0);
    }

    private static void appendUnused(long[] values, Permutation permutation) {
        BitSet used = new BitSet();
        IntStream.range(0, permutation.used()).forEach(k -> used.set((int) values[permutation.from() + k]));
        for (int k = permutation.used(), item = -1; k < permutation.size(); k++) {
            item = used.nextClearBit(item + 1);
            values[permutation.from() + k] = item;
        }
    }

    /** Returns 64 bits that tell a genotype from others, but for a chance of one in 10^19 for each pair. */
    public long key(long[] values) {
        long key = 0;
        for (int place : places) {
            key = (key + values[place] + 1) * 0x9e3779b97f4a7c15L;
            key ^= key >>> 29;
        }
        return key * 0xbf58476d1ce4e5b9L;
    }
}
