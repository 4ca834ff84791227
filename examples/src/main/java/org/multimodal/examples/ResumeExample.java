package org.multimodal.examples;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.util.DoubleRange;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.multimodal.auto.Multimodal;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;

/** Survives a crash: the second start replays the journal, and pays only for what the first had not evaluated. */
public final class ResumeExample {
    private ResumeExample() {}

    private static void search(Path journal, int crashAfter) {
        AtomicInteger calls = new AtomicInteger();
        Function<double[], Double> simulation = x -> {
            if (calls.incrementAndGet() > crashAfter) {
                throw new IllegalStateException("The licence server has gone.");
            }
            return MultimodalExample.ripples(x);
        };
        Engine<DoubleGene, Double> engine = Engine.builder(simulation, Codecs.ofVector(DoubleRange.of(-5, 5), 10))
                .minimizing()
                .build();

        Outcome<DoubleGene, Double> outcome = Multimodal.builder(engine)
                .evaluations(5_000)
                .journal(journal)
                .build()
                .run();

        System.out.println(outcome.evaluations() + " evaluations, of which " + calls + " were new");
    }

    public static void main(String[] args) {
        Path journal = Path.of(args.length > 0 ? args[0] : "journal.csv");
        try {
            search(journal, 3_000);
        } catch (SearchException e) {
            System.out.println(e.getMessage());
            search(journal, Integer.MAX_VALUE);
        }
    }
}
