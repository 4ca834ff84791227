package consumer;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.multimodal.auto.Auto;
import org.multimodal.auto.Multimodal;
import org.multimodal.bipop.Bipop;
import org.multimodal.common.Technique;
import org.multimodal.eism.Eism;
import org.multimodal.forking.Forking;
import org.multimodal.nurga.Nurga;
import org.multimodal.report.HtmlReport;
import org.multimodal.report.ProgressDisplay;
import org.multimodal.rgaatp.Rgaatp;

/** Runs each technique with a journal, a display and a report, and fails unless all of them work. */
public final class Main {
    private Main() {}

    private static double ripples(Genotype<DoubleGene> genotype) {
        return genotype.chromosome().stream()
                .mapToDouble(gene -> gene.doubleValue() - 1.5)
                .map(v -> v * v + 10 - 10 * Math.cos(2 * Math.PI * v))
                .sum();
    }

    public static void main(String[] args) throws IOException {
        Engine<DoubleGene, Double> engine = Engine.builder(Main::ripples, DoubleChromosome.of(-5, 5, 2))
                .minimizing()
                .build();
        List<Technique.Builder<DoubleGene, Double, ?>> builders = List.of(
                Auto.builder(engine),
                Multimodal.builder(engine),
                Eism.builder(engine),
                Forking.builder(engine),
                Nurga.builder(engine),
                Bipop.builder(engine),
                Rgaatp.builder(engine));
        for (Technique.Builder<DoubleGene, Double, ?> builder : builders) {
            Path folder = Files.createTempDirectory(Path.of("target"), "run");
            Path report = folder.resolve("report.html");
            builder.journal(folder.resolve("journal.csv"))
                    .listener(ProgressDisplay.of())
                    .listener(HtmlReport.of(report));
            double best =
                    builder.evaluations(10_000).seed(1).build().run().best().fitness();
            if (best > 1e-6 || !Files.readString(report).contains("echarts.init")) {
                throw new IllegalStateException(builder.getClass() + " ended at " + best + "; see " + report);
            }
        }
    }
}
