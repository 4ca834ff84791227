package org.multimodal.common.internal.journal;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Ranking;

/** The journal of one run. It answers what it has recorded, and records the rest. */
public final class Journal<G extends Gene<?, G>, C extends Comparable<? super C>> {
    private final JournalSource<G> source;
    private final Engine<G, C> engine;
    private final JournalFile file;
    private final Replay<C> replay = new Replay<>();
    private final long seed;
    private Contents contents;
    private @Nullable Phenotype<G, C> best;

    /** Locks and reads a journal. Without a given seed the run takes the journal's, or for a new one draws it. */
    public Journal(JournalSource<G> source, Engine<G, C> engine, @Nullable Long givenSeed, @Nullable C target) {
        this.source = source;
        this.engine = engine;
        try {
            this.file = new JournalFile(source.path());
            this.contents = read();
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
        this.seed = givenSeed != null
                ? givenSeed
                : rows != null ? rows.header().seed() : RandomRegistry.random().nextLong();
    }

    private Contents read() throws IOException {
        file.hold();
        try {
            return Contents.read(file, engine.optimize(), source.columns(), this::remember);
        } catch (IOException | RuntimeException e) {
            file.release();
            throw e;
        }
    }

    @SuppressWarnings("unchecked") // C is erased. The first new evaluation shows whether it is the header's class.
    private void remember(Rows.Row row) {
        C fitness = (C) row.fitness();
        replay.add(row.values(), fitness);
        if (best == null || new Ranking(engine.optimize()).compare(fitness, best.fitness()) < 0) {
            Phenotype<G, C> member = Phenotype.of(source.columns().genotype(row.values()), 1, fitness);
            best = isValid(member) ? member : best;
        }
    }

    private boolean isValid(Phenotype<G, C> member) {
        try {
            return member.isValid() && engine.constraint().test(member);
        } catch (RuntimeException e) {
            throw new JournalException("holds a point on which the constraint failed", e);
        }
    }

    public long seed() {
        return seed;
    }

    /** Returns the best that the file held at the start, of those that the constraint accepts. */
    public @Nullable Phenotype<G, C> best() {
        return best;
    }

    public boolean hasLeftTheOrder() {
        return replay.hasLeftTheOrder();
    }

    /** Returns the recorded fitness of a genotype, or null if there is none to use. */
    public @Nullable C answer(Genotype<G> genotype) {
        return replay.answer(source.columns().values(genotype));
    }

    /** Makes sure, before a batch is paid for, that this run is the writer. */
    public void hold() {
        try {
            file.requireUnchanged();
        } catch (IOException e) {
            throw new JournalException("cannot be opened", e);
        }
    }

    /** Lets another run have the file. This one can go on later, if that has written nothing. */
    public void release() {
        try {
            file.release();
        } catch (IOException e) {
            throw new JournalException("cannot be closed", e);
        }
    }

    /** Throws unless the results for some genotypes fit into this journal. */
    public void requireRecordable(List<Genotype<G>> asked, List<Phenotype<G, C>> batch) {
        for (int k = 0; k < asked.size(); k++) {
            if (!asked.get(k).equals(batch.get(k).genotype())) {
                throw new JournalException("needs an evaluator that leaves the genotypes as they are.");
            }
        }
        if (!batch.isEmpty()) {
            requireClassOf(batch.get(0).fitness());
        }
    }

    private void requireClassOf(C fitness) {
        FitnessType type = FitnessType.of(fitness);
        Rows rows = contents.rows();
        if (rows != null && rows.header().type() != type) {
            throw new JournalException("is of another problem: its fitness is %s, and the engine's is %s."
                    .formatted(rows.header().type(), type));
        }
    }

    /** Appends a batch in one write. */
    public void record(List<Phenotype<G, C>> batch) {
        if (batch.isEmpty()) {
            return;
        }
        Dialect dialect = contents.dialect();
        StringBuilder text = new StringBuilder(contents.terminated() ? "" : dialect.lineEnd());
        FitnessType type = FitnessType.of(batch.get(0).fitness());
        Rows rows = contents.rows();
        if (rows == null) {
            rows = new Rows(
                    new Header(seed, engine.optimize(), type, source.columns().ranges()), source.columns());
            rows.header().lines().forEach(line -> text.append(line).append(dialect.lineEnd()));
            dialect.append(rows.names(), text);
        }
        long count = contents.count();
        for (Phenotype<G, C> member : batch) {
            dialect.append(
                    rows.format(new Rows.Row(
                            ++count, (Number) member.fitness(), source.columns().values(member.genotype()))),
                    text);
        }
        try {
            file.write(contents.end(), text.toString().getBytes(StandardCharsets.US_ASCII));
        } catch (IOException e) {
            throw new JournalException("cannot be written", e);
        }
        contents = new Contents(rows, count, dialect, file.length(), true);
    }
}
