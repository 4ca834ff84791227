package org.multimodal.examples;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import java.util.List;
import java.util.Locale;
import org.multimodal.auto.Auto;
import org.multimodal.common.Variables;
import org.multimodal.common.Variables.Values;
import org.multimodal.common.Variables.Variable;

/** Tunes named settings of mixed kinds, and reads them back with their types. */
public final class TuningExample {
    enum Method {
        SGD,
        MOMENTUM,
        ADAM
    }

    private static final Variable<Double> RATE = Variables.logReal("rate", 1e-6, 1);
    private static final Variable<Integer> LAYERS = Variables.whole("layers", 1, 12);
    private static final Variable<Boolean> DROPOUT = Variables.yesOrNo("dropout");
    private static final Variable<Method> METHOD = Variables.oneOf("method", List.of(Method.values()));

    private TuningExample() {}

    /** Stands in for training a network. The best rate depends on the method, and dropout pays in a deep one. */
    static double loss(Values values) {
        double bestRate = values.get(METHOD) == Method.ADAM ? 0.003 : 0.05;
        int layers = values.get(LAYERS);
        double overfit = values.get(DROPOUT) ? 0.1 + 0.06 * layers : 0.15 * layers;
        return 0.2 * Math.pow(Math.log10(values.get(RATE) / bestRate), 2)
                + 1.0 / layers
                + overfit
                + (values.get(METHOD) == Method.SGD ? 0.2 : 0)
                + 2 * bestRate;
    }

    public static void main(String[] args) {
        Variables variables = Variables.of(RATE, LAYERS, DROPOUT, METHOD);
        Engine<DoubleGene, Double> engine =
                Engine.builder(TuningExample::loss, variables).minimizing().build();

        Values best = variables.decode(Auto.builder(engine)
                .evaluations(400)
                .seed(42)
                .build()
                .run()
                .best()
                .genotype());

        System.out.printf(
                Locale.ROOT,
                "%s with %d layers, dropout %b and a rate of %.3f%n",
                best.get(METHOD),
                best.get(LAYERS),
                best.get(DROPOUT),
                best.get(RATE));
    }
}
