package org.multimodal.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ExamplesTest {
    private static List<String> output(Consumer<String[]> main) {
        PrintStream original = System.out;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        System.setOut(new PrintStream(bytes, true, StandardCharsets.UTF_8));
        try {
            main.accept(new String[0]);
        } finally {
            System.setOut(original);
        }
        return bytes.toString(StandardCharsets.UTF_8).lines().toList();
    }

    @Test
    void forkingFindsTheCentreOfTheRings() {
        assertThat(output(ForkingExample::main))
                .anyMatch(line -> line.startsWith("Child 1 "))
                .endsWith("Best: (31.00, -47.00)");
    }

    @Test
    void nurgaRefinesWhatTheBareEngineCannot() {
        List<Double> errors = output(NurgaExample::main).stream()
                .map(line -> Double.valueOf(line.replaceAll(".*: ", "")))
                .toList();

        assertThat(errors).hasSize(3).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(errors.get(1)).isLessThan(errors.get(0) / 10);
    }

    @Test
    void bipopFitsTheWave() {
        assertThat(output(BipopExample::main)).containsExactly("2.000 sin(7.300 t + 1.000)");
    }

    @Test
    void bipopFindsTheShortestTour() {
        assertThat(output(SalesmanExample::main)).first().isEqualTo("Length 6.243, where the shortest is 6.243");
    }

    @Test
    void rgaatpAscendsToTheHighestRidge() {
        assertThat(output(RgaatpExample::main))
                .anyMatch(line -> line.startsWith("Plane at"))
                .endsWith("Best: 38.8503");
    }

    @Test
    void eismListsHimmelblausFourMinima() {
        assertThat(output(EismExample::main)).hasSize(4).contains("f(3.000, 2.000) = 0.000000");
    }

    @Test
    void multimodalFindsTheBottom() {
        assertThat(output(MultimodalExample::main)).containsExactly("Best: 0.000000");
    }

    @Test
    void theArmHasFourPoses() {
        assertThat(output(RobotArmExample::main))
                .map(line -> line.replaceAll(", shoulder.*,", ","))
                .containsExactlyInAnyOrder(
                        "base 33.7, elbow 89.3",
                        "base 33.7, elbow -89.3",
                        "base -146.3, elbow 89.3",
                        "base -146.3, elbow -89.3");
    }
}
