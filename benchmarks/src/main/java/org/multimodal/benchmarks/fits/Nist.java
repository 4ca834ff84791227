package org.multimodal.benchmarks.fits;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.multimodal.benchmarks.problems.DataFolder;
import org.multimodal.benchmarks.problems.Functions;
import org.multimodal.common.Box;

/** NIST's 27 nonlinear regressions. */
public final class Nist {
    /** The curve of a model at one observation, whose predictors are x. */
    private interface Curve {
        double at(double[] b, double x, double second);
    }

    private static final Curve RISE = (b, x, z) -> b[0] * (1 - Math.exp(-b[1] * x));
    private static final Curve CHWIRUT = (b, x, z) -> Math.exp(-b[0] * x) / (b[1] + b[2] * x);
    private static final Curve GAUSS =
            (b, x, z) -> b[0] * Math.exp(-b[1] * x) + b[2] * bell((x - b[3]) / b[4]) + b[5] * bell((x - b[6]) / b[7]);
    private static final Curve LANCZOS =
            (b, x, z) -> b[0] * Math.exp(-b[1] * x) + b[2] * Math.exp(-b[3] * x) + b[4] * Math.exp(-b[5] * x);
    private static final Curve CUBICS =
            (b, x, z) -> (b[0] + x * (b[1] + x * (b[2] + x * b[3]))) / (1 + x * (b[4] + x * (b[5] + x * b[6])));

    private static final Map<String, Curve> CURVES = new TreeMap<>(Map.<String, Curve>ofEntries(
            Map.entry("Bennett5", (b, x, z) -> b[0] * Math.pow(b[1] + x, -1 / b[2])),
            Map.entry("BoxBOD", RISE),
            Map.entry("Chwirut1", CHWIRUT),
            Map.entry("Chwirut2", CHWIRUT),
            Map.entry("DanWood", (b, x, z) -> b[0] * Math.pow(x, b[1])),
            Map.entry(
                    "ENSO",
                    (b, x, z) ->
                            b[0] + wave(b[1], b[2], x / 12) + wave(b[4], b[5], x / b[3]) + wave(b[7], b[8], x / b[6])),
            Map.entry("Eckerle4", (b, x, z) -> b[0] / b[1] * bell((x - b[2]) / b[1] / Math.sqrt(2))),
            Map.entry("Gauss1", GAUSS),
            Map.entry("Gauss2", GAUSS),
            Map.entry("Gauss3", GAUSS),
            Map.entry("Hahn1", CUBICS),
            Map.entry("Kirby2", (b, x, z) -> (b[0] + x * (b[1] + x * b[2])) / (1 + x * (b[3] + x * b[4]))),
            Map.entry("Lanczos1", LANCZOS),
            Map.entry("Lanczos2", LANCZOS),
            Map.entry("Lanczos3", LANCZOS),
            Map.entry("MGH09", (b, x, z) -> b[0] * x * (x + b[1]) / (x * (x + b[2]) + b[3])),
            Map.entry("MGH10", (b, x, z) -> b[0] * Math.exp(b[1] / (x + b[2]))),
            Map.entry("MGH17", (b, x, z) -> b[0] + b[1] * Math.exp(-x * b[3]) + b[2] * Math.exp(-x * b[4])),
            Map.entry("Misra1a", RISE),
            Map.entry("Misra1b", (b, x, z) -> b[0] * (1 - 1 / Functions.square(1 + b[1] * x / 2))),
            Map.entry("Misra1c", (b, x, z) -> b[0] * (1 - 1 / Math.sqrt(1 + 2 * b[1] * x))),
            Map.entry("Misra1d", (b, x, z) -> b[0] * b[1] * x / (1 + b[1] * x)),
            Map.entry("Nelson", (b, x, z) -> b[0] - b[1] * x * Math.exp(-b[2] * z)),
            Map.entry("Rat42", (b, x, z) -> b[0] / (1 + Math.exp(b[1] - b[2] * x))),
            Map.entry("Rat43", (b, x, z) -> b[0] / Math.pow(1 + Math.exp(b[1] - b[2] * x), 1 / b[3])),
            Map.entry("Roszman1", (b, x, z) -> b[0] - b[1] * x - Math.atan(b[2] / (x - b[3])) / Math.PI),
            Map.entry("Thurber", CUBICS)));

    private static final double LAZY = 1e6;

    private Nist() {}

    private static double bell(double u) {
        return Math.exp(-u * u);
    }

    private static double wave(double cosine, double sine, double turns) {
        return cosine * Math.cos(2 * Math.PI * turns) + sine * Math.sin(2 * Math.PI * turns);
    }

    /**
     * Returns the fits. Lazy bounds are a million to each side. Rough ones run from 0 to ten times the largest of a
     * parameter's two start values and its certified one, on the side of the certified one.
     */
    public static List<LeastSquares> problems(Path data, boolean lazy) {
        DataFolder folder = new DataFolder(data.resolve("nist-strd"), "docs/benchmarks.md names its source.");
        return CURVES.keySet().stream()
                .map(name -> folder.parse(name + ".dat", text -> problem(name, text, lazy)))
                .toList();
    }

    /** Returns the certified standard errors of a fit's parameters, each after the parameter's certified value. */
    public static double[][] certified(Path data, String name) {
        return new DataFolder(data.resolve("nist-strd"), "docs/benchmarks.md names its source.")
                .parse(
                        name + ".dat",
                        text -> Stream.of(parameters(text))
                                .map(row -> Arrays.copyOfRange(row, 2, 4))
                                .toArray(double[][]::new));
    }

    /** Returns two start values, the certified value and its deviation for each parameter. */
    static double[][] parameters(String text) {
        return rows(text.lines()
                .filter(line -> line.matches("\\s*b\\d+ *=.*"))
                .map(line -> line.substring(line.indexOf('=') + 1)));
    }

    private static LeastSquares problem(String name, String text, boolean lazy) {
        double[][] data = rows(text.substring(text.lastIndexOf("Data:")).lines().skip(1));
        Curve curve = requireNonNull(CURVES.get(name));
        double[] y = Stream.of(data)
                .mapToDouble(row -> name.equals("Nelson") ? Math.log(row[0]) : row[0])
                .toArray();
        double[] far = Stream.of(parameters(text))
                .mapToDouble(row -> Math.copySign(
                        10 * Arrays.stream(row, 0, 3).map(Math::abs).max().orElseThrow(), row[2]))
                .toArray();
        Box bounds = Box.of(
                Arrays.stream(far).map(end -> lazy ? -LAZY : Math.min(0, end)).toArray(),
                Arrays.stream(far).map(end -> lazy ? LAZY : Math.max(0, end)).toArray());
        return new LeastSquares(
                name,
                bounds,
                b -> LeastSquares.table(y.length, k -> y[k] - curve.at(b, data[k][1], data[k][data[k].length - 1])),
                Double.parseDouble(text.split("Residual Sum of Squares:", -1)[1]
                        .strip()
                        .lines()
                        .findFirst()
                        .orElseThrow()));
    }

    private static double[][] rows(Stream<String> lines) {
        return lines.filter(line -> !line.isBlank())
                .map(line -> Stream.of(line.strip().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }
}
