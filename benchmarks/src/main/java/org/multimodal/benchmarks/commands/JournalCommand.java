package org.multimodal.benchmarks.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.multimodal.auto.Multimodal;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What a journal costs. */
@Command(
        name = "journal",
        description = "Times a million evaluations without a journal, with one, and replayed from it.")
public final class JournalCommand implements Callable<Integer> {
    private static final long EVALUATIONS = 1_000_000;

    @Mixin
    private Runs runs = new Runs();

    @Override
    public Integer call() throws IOException {
        Path file = Files.createTempFile("journal", ".csv");
        try {
            Multimodal.Builder<Double> builder = Multimodal.builder(
                            Overhead.sphere(10).engine().build())
                    .evaluations(EVALUATIONS)
                    .seed(1);
            // The first run is the JIT's.
            builder.build().run();
            double plain = Runs.seconds(builder.build()::run);
            double writing = Runs.seconds(builder.journal(file).build()::run);
            double replaying = Runs.seconds(builder.build()::run);
            Table table = new Table("A million evaluations of a sphere with 10 variables", "Figure", "Value");
            table.add("Seconds without a journal", Table.format("%.1f", plain));
            table.add(
                    "Microseconds added to each evaluation",
                    Table.format("%.1f", (writing - plain) * 1e6 / EVALUATIONS));
            table.add("Seconds to resume", Table.format("%.1f", replaying));
            table.add("Megabytes", Files.size(file) >> 20);
            runs.print(table);
        } finally {
            Files.delete(file);
        }
        return 0;
    }
}
