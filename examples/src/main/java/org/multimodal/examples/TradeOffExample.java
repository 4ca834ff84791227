package org.multimodal.examples;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.multimodal.auto.Auto;
import org.multimodal.common.Constrained;
import org.multimodal.common.Outcome;
import org.multimodal.common.Variables;
import org.multimodal.report.HtmlReport;

/** Finds the beams that are best in mass and in sag within a limit on stress, and writes a report with their front. */
public final class TradeOffExample {

    private TradeOffExample() {}

    public static void main(String[] args) {
        Variables.Variable<Double> height = Variables.real("height", 40, 200);
        Variables.Variable<Double> wall = Variables.stepped("wall", 2, 10, 0.5);
        Variables.Variable<String> metal = Variables.oneOf("metal", List.of("steel", "aluminium"));
        Variables variables = Variables.of(height, wall, metal);

        // A square tube of 2 m, held at one end and loaded with 2 kN at the other. Lengths are in millimetres.
        Function<Variables.Values, Constrained> simulate = beam -> {
            boolean steel = beam.get(metal).equals("steel");
            double outer = beam.get(height);
            double inner = outer - 2 * beam.get(wall);
            double inertia = (Math.pow(outer, 4) - Math.pow(inner, 4)) / 12;
            return Constrained.minimize("mass", (steel ? 7.85e-6 : 2.7e-6) * 2_000 * (outer * outer - inner * inner))
                    .andMinimize("sag", 2_000 * 8e9 / (3 * (steel ? 210e3 : 70e3) * inertia))
                    .atMost("stress", 4e6 * outer / 2 / inertia, 150);
        };

        Outcome<DoubleGene, Constrained> outcome = Auto.builder(
                        Engine.builder(simulate, variables).minimizing().build())
                .evaluations(500)
                .seed(42)
                .listener(HtmlReport.of(Path.of(args.length > 0 ? args[0] : "front.html")))
                .build()
                .run();

        outcome.front(5)
                .forEach(member -> System.out.println(member.fitness() + " at " + variables.decode(member.genotype())));
    }
}
