package org.multimodal.examples;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Starts the example that the first argument names, with the other arguments. */
public final class Examples {
    private static final Map<String, Consumer<String[]>> ALL = new TreeMap<>(Map.ofEntries(
            Map.entry("bipop", BipopExample::main),
            Map.entry("composition", CompositionExample::main),
            Map.entry("curve-fit", CurveFitExample::main),
            Map.entry("custom-model", CustomModelExample::main),
            Map.entry("eism", EismExample::main),
            Map.entry("external-program", ExternalProgramExample::main),
            Map.entry("forking", ForkingExample::main),
            Map.entry("lab", LabExample::main),
            Map.entry("multimodal", MultimodalExample::main),
            Map.entry("nurga", NurgaExample::main),
            Map.entry("parts", PartsExample::main),
            Map.entry("resume", ResumeExample::main),
            Map.entry("rgaatp", RgaatpExample::main),
            Map.entry("robot-arm", RobotArmExample::main),
            Map.entry("salesman", SalesmanExample::main),
            Map.entry("spring-design", SpringDesignExample::main),
            Map.entry("trade-off", TradeOffExample::main),
            Map.entry("tuning", TuningExample::main)));

    private Examples() {}

    public static void main(String[] args) {
        Consumer<String[]> example = args.length == 0 ? null : ALL.get(args[0]);
        if (example == null) {
            System.err.println("Name one of these examples: " + String.join(", ", ALL.keySet()));
            System.exit(2);
        } else {
            example.accept(Arrays.copyOfRange(args, 1, args.length));
        }
    }
}
