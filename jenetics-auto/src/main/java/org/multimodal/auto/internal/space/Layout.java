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
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.multimodal.common.internal.geometry.Genes;
import org.multimodal.common.internal.util.Require;
import org.multimodal.common.internal.variables.Condition;
import org.multimodal.common.internal.variables.NamedChromosome;
import org.multimodal.common.internal.variables.Scale;

/** The variables that the genes of one genotype become. */
final class Layout {
    /** A double holds every whole number below this. */
    private static final double EXACT = 0x1p53;

    final List<Variable> variables = new ArrayList<>();
    final List<Permutation> permutations = new ArrayList<>();
    final List<Locus> loci = new ArrayList<>();
    final Conditions conditions = new Conditions();

    Layout(Genotype<?> template) {
        int[] places = new int[template.length()];
        for (int c = 0; c < places.length; c++) {
            places[c] = variables.size();
            add(template.get(c));
        }
        for (int c = 0; c < places.length; c++) {
            if (template.get(c) instanceof NamedChromosome named) {
                for (Condition condition : named.conditions()) {
                    int parent = places[condition.parentOf(c)];
                    conditions.add(
                            places[c],
                            new Conditions.Need(parent, variables.get(parent).min(), condition));
                }
            }
        }
    }

    static boolean takes(Chromosome<?> chromosome) {
        return !variesInLength(chromosome)
                && (chromosome instanceof PermutationChromosome
                        || chromosome.stream()
                                .allMatch(gene -> gene instanceof BitGene
                                        || gene instanceof CharacterGene
                                        || gene instanceof IntegerGene
                                        || gene instanceof LongGene
                                        || gene instanceof DoubleGene));
    }

    private static boolean variesInLength(Chromosome<?> chromosome) {
        return (chromosome instanceof DoubleChromosome reals
                        && reals.lengthRange().size() > 1)
                || (chromosome instanceof IntegerChromosome integers
                        && integers.lengthRange().size() > 1)
                || (chromosome instanceof LongChromosome longs
                        && longs.lengthRange().size() > 1)
                || (chromosome instanceof CharacterChromosome text
                        && text.lengthRange().size() > 1);
    }

    private void add(Chromosome<?> chromosome) {
        if (chromosome instanceof PermutationChromosome<?> permutation) {
            addItems(permutation.validAlleles(), chromosome.length());
        } else if (chromosome instanceof NamedChromosome named
                && (named.scale().isDiscrete() || named.scale().isPinned())) {
            Scale scale = named.scale();
            Variable.Kind kind = scale.isLabel() ? Variable.Kind.LABEL : Variable.Kind.WHOLE;
            add(
                    new Variable(kind, scale.min(), scale.max(), scale.kind() == Scale.Kind.LOG_WHOLE),
                    scale::gene,
                    gene -> scale.value(((DoubleGene) gene).doubleValue()));
        } else {
            chromosome.forEach(this::add);
        }
    }

    private <A> void addItems(ISeq<A> items, int used) {
        List<EnumGene<A>> genes = IntStream.range(0, items.length())
                .mapToObj(index -> EnumGene.<A>of(index, items))
                .toList();
        Map<A, Integer> first = new HashMap<>();
        int[] firstEqual = IntStream.range(0, items.length())
                .map(index -> first.computeIfAbsent(items.get(index), item -> index))
                .toArray();
        int from = variables.size();
        permutations.add(new Permutation(from, used, genes.size()));
        IntStream.range(0, used).forEach(k -> loci.add(new Locus.Item(from + k, genes, firstEqual)));
        variables.addAll(Collections.nCopies(genes.size(), new Variable(Variable.Kind.ITEM, 0, genes.size() - 1)));
    }

    private void add(Gene<?, ?> like) {
        if (like instanceof DoubleGene real) {
            double min = real.min();
            double max = real.max();
            if (!(min < max && Double.isFinite(max - min))) {
                throw Require.violation(
                        "The range of variable " + loci.size(), "[" + min + ", " + max + ")", "finite and not empty");
            }
            add(
                    new Variable(Variable.Kind.REAL, min, Math.nextDown(max)),
                    value -> Genes.of(value, min, max),
                    gene -> ((DoubleGene) gene).doubleValue());
        } else if (like instanceof NumericGene<?, ?> whole) {
            addWhole(whole);
        } else if (like instanceof CharacterGene letter) {
            String letters = letter.validChars().toString();
            add(
                    new Variable(Variable.Kind.WHOLE, 0, letters.length() - 1),
                    value -> letter.newInstance(letters.charAt((int) value)),
                    gene -> letters.indexOf(((CharacterGene) gene).charValue()));
        } else {
            add(
                    new Variable(Variable.Kind.LABEL, 0, 1),
                    value -> BitGene.of(value != 0),
                    gene -> ((BitGene) gene).booleanValue() ? 1 : 0);
        }
    }

    /** The variable counts from the least value, so that a narrow range of huge longs stays exact. */
    private void addWhole(NumericGene<?, ?> like) {
        long min = like.min().longValue();
        long greatestOffset = like.max().longValue() - 1 - min;
        if (like.max().doubleValue() - like.min().doubleValue() < EXACT) {
            add(
                    new Variable(Variable.Kind.WHOLE, 0, (double) Math.max(0, greatestOffset)),
                    value -> like.newInstance((Number) (min + (long) value)),
                    gene -> (double) (((NumericGene<?, ?>) gene).longValue() - min));
            return;
        }
        loci.add(new Locus.WideLong(variables.size(), (LongGene) like));
        variables.add(new Variable(
                Variable.Kind.WHOLE, 0, (double) Long.divideUnsigned(greatestOffset, Locus.WideLong.COARSE)));
        // The fine part overlaps its neighbours, so that no step needs a carry.
        variables.add(new Variable(Variable.Kind.WHOLE, -Locus.WideLong.COARSE, Locus.WideLong.COARSE));
    }

    private void add(Variable variable, DoubleFunction<Gene<?, ?>> maker, ToDoubleFunction<Gene<?, ?>> reader) {
        loci.add(new Locus.Single(variables.size(), maker, reader));
        variables.add(variable);
    }
}
