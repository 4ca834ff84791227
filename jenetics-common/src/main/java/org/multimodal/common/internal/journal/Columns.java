package org.multimodal.common.internal.journal;

import io.jenetics.Chromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.util.Factory;
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.common.internal.variables.NamedChromosome;

/** The genes of a fixed shape of genotype as columns. */
public final class Columns<G extends Gene<?, G>> {
    private static final int SHAPE_SAMPLES = 8;

    private final Genotype<G> template;
    private final List<Column> columns = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    private Columns(Genotype<G> template) {
        this.template = template;
        for (Chromosome<G> chromosome : template) {
            for (G gene : chromosome) {
                columns.add(Column.of(chromosome, gene));
                names.add(
                        chromosome instanceof NamedChromosome named
                                ? named.scale().name()
                                : "x" + columns.size());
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
            throw new IllegalArgumentException(
                    "A journal or a table needs genotypes of a fixed length, but the engine's vary.");
        }
        return columns;
    }

    public int count() {
        return columns.size();
    }

    /** Returns the names of {@code Variables}, or else x1, x2 and so on. */
    public List<String> names() {
        return names;
    }

    /** Returns a line for each run of variables with the same range. */
    List<String> ranges() {
        List<String> each = columns.stream().map(Column::range).toList();
        List<String> lines = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= count(); i++) {
            if (i == count() || !each.get(i).equals(each.get(first))) {
                lines.add("x" + (first + 1) + " to x" + i + " " + each.get(first));
                first = i;
            }
        }
        return lines;
    }

    public long[] values(Genotype<G> genotype) {
        if (genotype.geneCount() != count()) {
            throw new JournalException(
                    "has %s variables, but a genotype had %s.".formatted(count(), genotype.geneCount()));
        }
        long[] values = new long[count()];
        int i = 0;
        for (Chromosome<G> chromosome : genotype) {
            for (int g = 0; g < chromosome.length(); g++, i++) {
                values[i] = columns.get(i).value(chromosome.get(g));
            }
        }
        return values;
    }

    @SuppressWarnings("unchecked") // Each column returns a gene of the class that it was made from.
    public Genotype<G> genotype(long[] values) {
        List<Chromosome<G>> chromosomes = new ArrayList<>();
        int i = 0;
        for (Chromosome<G> chromosome : template) {
            List<G> genes = new ArrayList<>();
            for (; genes.size() < chromosome.length(); i++) {
                genes.add((G) columns.get(i).gene(values[i]));
            }
            chromosomes.add(chromosome.newInstance(ISeq.of(genes)));
        }
        return Genotype.of(chromosomes);
    }

    /** In version 1, a genotype that begins with another gene has even its doubles written as their bits. */
    public boolean isBits(int version) {
        return version == 1 && !(columns.get(0) instanceof Column.Decimal);
    }

    String format(int column, long value, int version) {
        return isBits(version) ? Long.toString(value) : columns.get(column).format(value);
    }

    long parse(int column, String text, int version) {
        return isBits(version)
                ? FitnessType.parseWhole(text)
                : columns.get(column).parse(text);
    }

    public Column get(int column) {
        return columns.get(column);
    }
}
