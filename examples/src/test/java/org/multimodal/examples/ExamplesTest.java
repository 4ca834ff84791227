package org.multimodal.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.multimodal.contract.Output;

class ExamplesTest {

    @Test
    void forkingFindsTheCentreOfTheRings() {
        assertThat(Output.of(ForkingExample::main))
                .anyMatch(line -> line.startsWith("Child 1 "))
                .endsWith("Best: (31.00, -47.00)");
    }

    @Test
    void nurgaRefinesWhatTheBareEngineCannot() {
        List<Double> errors = Output.of(NurgaExample::main).stream()
                .map(line -> Double.valueOf(line.replaceAll(".*: ", "")))
                .toList();

        assertThat(errors).hasSize(3).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(errors.get(1)).isLessThan(errors.get(0) / 10);
    }

    @Test
    void thePartsStandBesideTheBareEngine() {
        Map<String, Double> errors = Output.of(PartsExample::main).stream()
                .map(line -> line.split(": "))
                .collect(Collectors.toMap(cells -> cells[0], cells -> Double.valueOf(cells[1])));

        assertThat(errors).hasSize(12);
        assertThat(errors.get("ZoomWindow and TrapRestarts")).isLessThan(1e-6 * errors.get("Bare engine"));
    }

    @Test
    void bipopFitsTheWave() {
        assertThat(Output.of(BipopExample::main)).containsExactly("2.000 sin(7.300 t + 1.000)");
    }

    @Test
    void autoFindsTheShortestTour() {
        assertThat(Output.of(SalesmanExample::main)).first().isEqualTo("Length 6.277, where the shortest is 6.277");
    }

    @Test
    void autoTunesMixedSettings() {
        assertThat(Output.of(TuningExample::main))
                .containsExactly("ADAM with 4 layers, dropout true and a rate of 0.003");
    }

    @Test
    void rgaatpAscendsToTheHighestRidge() {
        assertThat(Output.of(RgaatpExample::main))
                .anyMatch(line -> line.startsWith("Plane at"))
                .endsWith("Best: 38.8503");
    }

    @Test
    void eismListsHimmelblausFourMinima() {
        assertThat(Output.of(EismExample::main)).hasSize(4).contains("f(3.000, 2.000) = 0.000000");
    }

    @Test
    void multimodalFindsTheBottom() {
        assertThat(Output.of(MultimodalExample::main)).containsExactly("Best: 0.000000");
    }

    @Test
    void theArmHasFourPoses() {
        assertThat(Output.of(RobotArmExample::main))
                .map(line -> line.replaceAll(", shoulder.*,", ","))
                .containsExactlyInAnyOrder(
                        "base 33.7, elbow 89.3",
                        "base 33.7, elbow -89.3",
                        "base -146.3, elbow 89.3",
                        "base -146.3, elbow -89.3");
    }

    @Test
    void theSecondStartPaysForTheRestOnly(@TempDir Path folder) {
        assertThat(Output.of(ResumeExample::main, folder.resolve("journal.csv").toString()))
                .hasSize(2)
                .last()
                .asString()
                .matches("5000 evaluations, of which 20\\d\\d were new");
    }

    @Test
    void theFitRecoversTheOscillationAndLeavesAReport(@TempDir Path folder) {
        Path report = folder.resolve("report.html");

        assertThat(Output.of(Examples::main, "curve-fit", report.toString()))
                .hasSize(2)
                .startsWith("2.5 exp(-0.4 t) cos(13.0 t + 1.0)")
                .last()
                .asString()
                .endsWith("+/- 0.002");
        assertThat(report).content().contains("<td>frequency</td>");
    }

    @Test
    void theSpringHasTheBestKnownWeight() {
        assertThat(Output.of(SpringDesignExample::main))
                .startsWith("Weight 0.012665")
                .endsWith("All limits are met");
    }

    @Test
    void aCustomModelFindsFourMinima() {
        assertThat(Output.of(CustomModelExample::main)).containsExactly("4 minima, the best 0.000000");
    }

    @Test
    void aTechniqueFinishesWhatAPlainEngineBegan() {
        assertThat(Output.of(CompositionExample::main))
                .anyMatch(line -> line.contains("Generations"))
                .endsWith("Best: 0.000000");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anExternalProgramIsOptimisedDespiteItsFailures() {
        assertThat(Output.of(ExternalProgramExample::main))
                .startsWith("Best: (2.0, -1.0)")
                .last()
                .asString()
                .contains("failed at [-1.0, 1.0]", "status 1");
    }

    @Test
    void theLabGoesOnByOneRoundAtEachStart(@TempDir Path folder) throws IOException {
        String[] args = {folder.toString()};
        Path plate = folder.resolve("plate.csv");
        LabExample.main(args);
        Files.writeString(plate, Files.readString(plate).replaceAll("(?m)^([123])(,.*,)$", "$1$24$1"));

        assertThat(String.join("\n", Output.of(LabExample::main, args)))
                .contains("New results: 3", "Best: 43.0", "Trials to run: 8");
        assertThat(Files.readAllLines(plate)).hasSize(9).last().asString().startsWith("11,");
    }

    @Test
    void theTradeOffRunsFromALightBeamToTheStiffest(@TempDir Path folder) {
        List<String> beams =
                Output.of(TradeOffExample::main, folder.resolve("front.html").toString());

        assertThat(beams).hasSize(5);
        assertThat(beams.get(0)).contains("wall=2.0, metal=aluminium");
        assertThat(beams.get(4)).contains("wall=10.0, metal=steel");
    }
}
