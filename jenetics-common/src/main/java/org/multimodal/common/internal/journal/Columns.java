package org.multimodal.common.internal.journal;

import io.jenetics.Chromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.util.Factory;
import io.jenetics.util.ISeq;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multimodal.common.internal.csv.Cells;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.common.internal.variables.Condition;
import org.multimodal.common.internal.variables.NamedChromosome;
import org.multimodal.common.internal.variables.Scale;

/** The genes of a fixed shape of genotype as columns. */
public final class Columns<G extends Gene<?, G>> {
    private static final int SHAPE_SAMPLES = 8;

    private final Genotype<G> template;
    private final int version;
    private final List<Column> columns = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    /** The variables that may be idle, by their column. */
    private final Map<Integer, NamedChromosome> conditional = new HashMap<>();

    private Columns(Genotype<G> template, int version) {
        this.version = version;
        this.template = template;
        for (Chromosome<G> chromosome : template) {
            if (chromosome instanceof NamedChromosome named
                    && !named.conditions().isEmpty()) {
                conditional.put(columns.size(), named);
            }
            for (G gene : chromosome) {
                columns.add(Column.of(chromosome, gene, version));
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
        Columns<G> columns = new Columns<>(samples.get(0), Header.VERSION);
        List<String> ranges = columns.shape();
        if (!samples.stream()
                .allMatch(
                        sample -> new Columns<>(sample, Header.VERSION).shape().equals(ranges))) {
            throw new IllegalArgumentException(
                    "A journal or a table needs genotypes of a fixed length, but the engine's vary.");
        }
        return columns;
    }

    private List<String> shape() {
        return ranges().stream().map(Header::withoutItems).toList();
    }

    /** Returns these columns as a version of the format spells them. */
    public Columns<G> inVersion(int other) {
        return other == version ? this : new Columns<>(template, other);
    }

    /** Warns of each choice of which a file in this version cannot show that its options were reordered. */
    public void warnOfNumberedOptions(Path file) {
        for (Column column : columns) {
            if (column instanceof Column.Choice choice && choice.options().areNumbered()) {
                System.getLogger("org.multimodal")
                        .log(
                                System.Logger.Level.WARNING,
                                ("The journal %s knows the options of %s only by their places."
                                                + " Its rows are wrong if that order has changed.")
                                        .formatted(file, choice.scale().name()));
            }
        }
    }

    /** Returns the names as a heading has them. */
    public List<String> headings() {
        return names.stream()
                .map(version >= Header.VERBATIM ? Cells::guarded : Cells::flattened)
                .toList();
    }

    public int count() {
        return columns.size();
    }

    /** Returns the names of {@code Variables}, or else x1, x2 and so on. */
    public List<String> names() {
        return names;
    }

    /** Returns a line for each run of variables with the same range. */
    public List<String> ranges() {
        List<String> each = new ArrayList<>();
        for (int i = 0; i < count(); i++) {
            // The range of an item takes as long as there are items.
            boolean same = i > 0 && columns.get(i) instanceof Column.Item item && item.equals(columns.get(i - 1));
            each.add(same ? each.get(i - 1) : columns.get(i).range() + dependence(i));
        }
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

    /** The header names only the parents. Their values would tie the file to the order of their options. */
    private String dependence(int column) {
        return conditions(column).isEmpty()
                ? ""
                : conditions(column).stream()
                        .map(condition -> "x" + (condition.parentOf(column) + 1))
                        .collect(Collectors.joining(" and ", " depending on ", ""));
    }

    private List<Condition> conditions(int column) {
        NamedChromosome named = conditional.isEmpty() ? null : conditional.get(column);
        return named == null ? List.of() : named.conditions();
    }

    /** Returns all columns, each after those that it depends on. A parent has fewer conditions than its heirs. */
    public List<Integer> parentsFirst() {
        return IntStream.range(0, count())
                .boxed()
                .sorted(Comparator.comparingInt(column -> conditions(column).size()))
                .toList();
    }

    /** Tells whether a variable is idle. Only the values of the columns that it depends on are read. */
    public boolean isIdle(int column, long[] values) {
        for (Condition condition : conditions(column)) {
            int parent = condition.parentOf(column);
            if (columns.get(parent) instanceof Column.Discrete discrete
                    && !condition.isMetBy(discrete.scale().indexOf((double) values[parent]))) {
                return true;
            }
        }
        return false;
    }

    /** Sets the idle variables to their defaults, so that points which differ only in those are one. */
    public long[] canonical(long[] values) {
        conditional.forEach((column, named) -> {
            if (isIdle(column, values)) {
                Scale scale = named.scale();
                values[column] = columns.get(column).value(scale.gene(scale.middle()));
            }
        });
        return values;
    }

    boolean mayBeIdle(int column) {
        return !conditions(column).isEmpty();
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
        return canonical(values);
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
    public boolean isBits() {
        return version == 1 && !(columns.get(0) instanceof Column.Decimal);
    }

    public String format(int column, long value) {
        return isBits() ? Long.toString(value) : columns.get(column).format(value);
    }

    public long parse(int column, String text) {
        return isBits() ? FitnessType.parseWhole(text) : columns.get(column).parse(text);
    }

    boolean isText(int column) {
        return columns.get(column) instanceof Column.Choice;
    }

    public Column get(int column) {
        return columns.get(column);
    }
}
