package org.multimodal.common.internal.journal;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.csv.CsvException;
import org.multimodal.common.internal.fitness.Measures;

/** The journal of one run. It answers what it has recorded, and records the rest. */
public final class Journal<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** In fewer rows, a limit that is computed from a few of the variables is often the same by chance. */
    private static final int ROWS_OF_A_FIXED_LIMIT = 5;

    private final JournalSource<G> source;
    private final Engine<G, C> engine;
    private final JournalFile file;
    private final History<G, C> history;
    private final long seed;
    private Contents contents;

    /** Failures wait here for the first whole fitness, whose class and terms the header names. */
    private final List<Phenotype<G, C>> unwritten = new ArrayList<>();

    private boolean restarts;
    private boolean limitsConfirmed;

    /** Those of the header, or of the first whole fitness. */
    private @Nullable FitnessCells cells;

    private boolean cellsConfirmed;

    /** Locks and reads a journal. Without a given seed the run takes the journal's, or for a new one draws it. */
    public Journal(JournalSource<G> source, Engine<G, C> engine, @Nullable Long givenSeed, @Nullable C target) {
        this.source = source;
        this.engine = engine;
        this.history = new History<>(source.columns(), engine, source.noisy(), this::reread);
        try {
            this.file = new JournalFile(source.path());
            this.contents = read();
            history.complete();
        } catch (CsvException e) {
            throw new JournalException(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new JournalException("cannot be read", e);
        }
        if (target != null) {
            try {
                requireClassOf(target);
            } catch (JournalException e) {
                release();
                throw e;
            }
        }
        Rows rows = contents.rows();
        if (rows != null) {
            rows.columns().warnOfNumberedOptions(source.path());
        }
        this.cells = rows == null ? null : rows.header().fitness();
        this.seed = givenSeed != null
                ? givenSeed
                : rows != null ? rows.header().seed() : RandomRegistry.random().nextLong();
    }

    private Contents read() throws IOException {
        file.hold();
        try {
            return Contents.read(file, engine.optimize(), source.columns(), history::add);
        } catch (IOException | RuntimeException e) {
            file.release();
            throw e;
        }
    }

    private Rows.Row reread(long offset, int row) {
        return contents.reread(file, offset, row + 1L);
    }

    public long seed() {
        return seed;
    }

    /** Returns what the file held at the start. */
    public History<G, C> history() {
        return history;
    }

    /** Gives up repeating the recorded search. The next row will say that a new one begins with it. */
    public synchronized void restart() {
        history.abandon();
        restarts = true;
    }

    /** Makes sure, before a batch is paid for, that this run is the writer. */
    public synchronized void hold() {
        try {
            file.requireUnchanged();
        } catch (IOException e) {
            throw new JournalException("cannot be opened", e);
        }
    }

    /** Lets another run have the file. This one can go on later, if that has written nothing. */
    public synchronized void release() {
        try {
            file.release();
        } catch (IOException e) {
            throw new JournalException("cannot be closed", e);
        }
    }

    /** Throws unless the result for a genotype fits into this journal. */
    public synchronized void requireRecordable(Genotype<G> asked, Phenotype<G, C> member) {
        if (!asked.equals(member.genotype())) {
            throw new JournalException("needs an evaluator that leaves the genotypes as they are.");
        }
        if (member.isEvaluated()) {
            requireClassOf(member.fitness());
            requireSameLimits(member.fitness());
            requireTheSameCells(Measures.of(member.fitness()));
        }
    }

    private void requireTheSameCells(Measures value) {
        if (!cellsConfirmed && !value.hasGivenUp()) {
            FitnessCells own = FitnessCells.of(value.fitness(), engine.optimize());
            cells = cells == null ? own : cells;
            requireRoom(cells, value);
            String change = cells.change(own);
            if (change != null) {
                throw new JournalException("is of another problem: " + change + ".");
            }
            cellsConfirmed = true;
        } else if (cells != null) {
            requireRoom(cells, value);
        }
    }

    private static void requireRoom(FitnessCells cells, Measures value) {
        requireCount(
                "a Constrained fitness",
                "terms",
                cells.terms().size(),
                value.terms().size(),
                value);
        requireCount("a fit", "residuals", cells.residuals(), value.residualCount(), value);
        requireCount("a fitness", "objectives", cells.objectives().size(), value.objectiveCount(), value);
    }

    private static void requireCount(String subject, String things, int room, int count, Measures value) {
        if (value.hasGivenUp() ? count > room : count != room) {
            throw new JournalException("needs %s that keeps its number of %s, but that had %d and then %d."
                    .formatted(subject, things, room, count));
        }
    }

    /** Only the first new value is asked: among many, a computed limit would differ at last. */
    private void requireSameLimits(C fitness) {
        Limits limits = history.limits();
        if (limitsConfirmed
                || limits.rows() < ROWS_OF_A_FIXED_LIMIT
                || Measures.of(fitness).terms().size() != limits.terms()) {
            return;
        }
        String change = limits.change(fitness);
        if (change != null) {
            throw new JournalException("is of another problem: " + change
                    + ". To have its rows judged by the new limits, give it to startFrom(..) and start a new journal.");
        }
        limitsConfirmed = true;
    }

    private void requireClassOf(C fitness) {
        FitnessType type = FitnessType.of(fitness);
        Rows rows = contents.rows();
        if (rows != null && rows.header().fitness().type() != type) {
            throw new JournalException("is of another problem: its fitness is %s, and the engine's is %s."
                    .formatted(rows.header().fitness().type(), type));
        }
    }

    /** Appends evaluations in one write. A member without a fitness has failed. */
    public synchronized void record(List<Phenotype<G, C>> members) {
        Rows rows = contents.rows();
        C fitness = members.stream()
                .filter(member ->
                        member.isEvaluated() && !Measures.of(member.fitness()).hasGivenUp())
                .findFirst()
                .map(Phenotype::fitness)
                .orElse(null);

        unwritten.addAll(members);
        StringBuilder text = new StringBuilder(
                contents.terminated() ? "" : contents.dialect().lineEnd());
        if (rows == null && fitness != null) {
            rows = begin(FitnessCells.of(fitness, engine.optimize()), text);
        }
        if (rows != null && !unwritten.isEmpty()) {
            write(rows, text);
        }
    }

    private Rows begin(FitnessCells fitness, StringBuilder text) {
        Rows rows = new Rows(
                new Header(Header.VERSION, seed, fitness, source.columns().ranges()), source.columns());
        rows.header()
                .lines()
                .forEach(line -> text.append(line).append(contents.dialect().lineEnd()));
        contents.dialect().append(rows.names(), text);
        return rows;
    }

    private void write(Rows rows, StringBuilder text) {
        long count = contents.count();
        for (Phenotype<G, C> member : unwritten) {
            Object fitness = member.isEvaluated() ? member.fitness() : null;
            contents.dialect()
                    .append(
                            rows.format(
                                    new Rows.Row(
                                            ++count, fitness, source.columns().values(member.genotype()), restarts),
                                    contents.dialect().decimalComma()),
                            text);
            restarts = false;
        }
        unwritten.clear();
        try {
            file.write(contents.end(), contents.dialect().bytes(text));
        } catch (IOException e) {
            throw new JournalException("cannot be written", e);
        }
        contents = new Contents(rows, count, contents.dialect(), file.length(), true);
    }
}
