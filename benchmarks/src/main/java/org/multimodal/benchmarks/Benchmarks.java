package org.multimodal.benchmarks;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line of the benchmarks. Tables go to standard output, and progress to standard error. */
@Command(
        name = "benchmarks",
        description = "Measures the techniques.",
        subcommands = {
            DemoCommand.class,
            ClassicCommand.class,
            PapersCommand.class,
            Cec2014Command.class,
            NichingCommand.class,
            AblationCommand.class,
            DiscreteCommand.class,
            SpeedCommand.class,
            ScaleCommand.class,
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
