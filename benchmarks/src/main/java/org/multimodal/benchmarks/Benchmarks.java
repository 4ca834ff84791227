package org.multimodal.benchmarks;

import org.multimodal.benchmarks.commands.AblationCommand;
import org.multimodal.benchmarks.commands.ClassicCommand;
import org.multimodal.benchmarks.commands.DemoCommand;
import org.multimodal.benchmarks.commands.JournalCommand;
import org.multimodal.benchmarks.commands.KindsCommand;
import org.multimodal.benchmarks.commands.PapersCommand;
import org.multimodal.benchmarks.commands.PartsCommand;
import org.multimodal.benchmarks.commands.ScaleCommand;
import org.multimodal.benchmarks.commands.SpeedCommand;
import org.multimodal.benchmarks.commands.WorkersCommand;
import org.multimodal.benchmarks.suites.BbobCommand;
import org.multimodal.benchmarks.suites.Cec2006Command;
import org.multimodal.benchmarks.suites.Cec2014Command;
import org.multimodal.benchmarks.suites.CostlyCommand;
import org.multimodal.benchmarks.suites.DiscreteCommand;
import org.multimodal.benchmarks.suites.EverydayCommand;
import org.multimodal.benchmarks.suites.FactsCommand;
import org.multimodal.benchmarks.suites.FitsCommand;
import org.multimodal.benchmarks.suites.FrontsCommand;
import org.multimodal.benchmarks.suites.MixedCommand;
import org.multimodal.benchmarks.suites.NaturalCommand;
import org.multimodal.benchmarks.suites.NichingCommand;
import org.multimodal.benchmarks.suites.NoiseCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line of the benchmarks. Tables go to standard output, and progress to standard error. */
@Command(
        name = "benchmarks",
        description = "Measures the techniques.",
        subcommands = {
            DemoCommand.class,
            EverydayCommand.class,
            NaturalCommand.class,
            ClassicCommand.class,
            PartsCommand.class,
            KindsCommand.class,
            PapersCommand.class,
            BbobCommand.class,
            FactsCommand.class,
            FitsCommand.class,
            FrontsCommand.class,
            Cec2014Command.class,
            NichingCommand.class,
            Cec2006Command.class,
            NoiseCommand.class,
            AblationCommand.class,
            DiscreteCommand.class,
            MixedCommand.class,
            CostlyCommand.class,
            SpeedCommand.class,
            ScaleCommand.class,
            WorkersCommand.class,
            JournalCommand.class
        })
public final class Benchmarks {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    private Benchmarks() {}

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true);
    }
}
