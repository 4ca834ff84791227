package org.multimodal.examples;

import io.jenetics.Optimize;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.multimodal.auto.Study;
import org.multimodal.common.Variables;

/** Plans experiments that people run. Each start takes the results in plate.csv, and writes the next trials there. */
public final class LabExample {

    private static final int PLATE = 8;

    private LabExample() {}

    public static void main(String[] args) {
        Path folder = Path.of(args.length > 0 ? args[0] : "");
        Path plate = folder.resolve("plate.csv");
        Variables recipe = Variables.of(
                Variables.stepped("temperature", 20, 90, 5),
                Variables.logReal("catalyst", 0.01, 5),
                Variables.whole("minutes", 10, 120),
                Variables.oneOf("solvent", List.of("water", "ethanol", "acetone")));

        try (Study<Variables.Values, Double> study = Study.builder(recipe, Optimize.MAXIMUM)
                .evaluations(96)
                .journal(folder.resolve("study.csv"))
                .build()) {
            if (Files.exists(plate)) {
                System.out.println("New results: " + study.tellFrom(plate));
            }
            study.best().ifPresent(best -> System.out.println("Best: " + best.fitness() + " at " + best.value()));
            int free = PLATE - study.pending().size();
            if (free > 0) {
                study.ask(free);
            }
            study.writePending(plate);
            System.out.println("Trials to run: " + study.pending().size() + ". Enter each yield under \"fitness\" in "
                    + plate + ", and start this again.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
