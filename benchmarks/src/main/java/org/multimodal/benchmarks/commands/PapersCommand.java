package org.multimodal.benchmarks.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.papers.BipopPaper;
import org.multimodal.benchmarks.papers.EismPaper;
import org.multimodal.benchmarks.papers.ForkingPaper;
import org.multimodal.benchmarks.papers.NurgaComplexity;
import org.multimodal.benchmarks.papers.NurgaPaper;
import org.multimodal.benchmarks.papers.RgaatpPaper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Repeats a paper's experiments. */
@Command(name = "papers", description = "Prints a paper's tables, with its figures beside ours.")
public final class PapersCommand implements Runnable {
    /** The papers. */
    enum Paper {
        EISM,
        FORKING,
        NURGA,
        BIPOP,
        RGAATP;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Mixin
    private Runs runs = new Runs();

    @Parameters(paramLabel = "PAPER", description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
    private List<Paper> papers = List.of(Paper.values());

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "CEC 2014's input_data folder, for NURGA's Table IX. For its Tables X and XI, see cec2014.")
    private @Nullable Path data;

    @Override
    public void run() {
        Runnable complexity = data == null ? this::printMissingData : new NurgaComplexity(runs, data)::print;
        for (Paper paper : papers) {
            switch (paper) {
                case EISM -> new EismPaper(runs).print();
                case FORKING -> new ForkingPaper(runs).print();
                case NURGA -> {
                    new NurgaPaper(runs).print();
                    complexity.run();
                }
                case BIPOP -> new BipopPaper(runs).print();
                case RGAATP -> new RgaatpPaper(runs).print();
            }
        }
    }

    private void printMissingData() {
        Table table = new Table("NURGA: not run", "Table", "Reason");
        table.add("IX", "It needs the CEC 2014 data: pass --data DIR.");
        runs.print(table);
    }
}
