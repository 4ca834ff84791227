package org.multimodal.benchmarks.papers;

import java.util.List;
import org.multimodal.benchmarks.measure.Table;

/** Published errors on CEC 2014, at 10 and at 30 variables. */
public enum Published {
    /** Tables X and XI of Dhebar, Deb and Bandaru, "Non-Uniform Mapping in Real-Coded Genetic Algorithms". */
    NURGA("""
            18323 519.65 1208.7 4.3356 20 2.4599 0.19444 4.9748 7.9597 128.68
            564.94 0.11127 0.14853 0.25765 0.92013 2.7252 8055.2 7170.2 1.7157 927.84
            3091.8 20.799 329.46 127.36 194.88 100.13 346.71 475.14 413.09 1781.4""", """
            1.0665e+06 8558.2 3826.2 81.351 20 17.894 0.011675 28.109 42.783 1119.8
            3389.1 0.13844 0.28412 0.18792 13.563 11.475 3.4353e+05 268.97 13.84 11763
            1.9755e+05 411.71 315.25 227.73 210.51 100.36 649.5 1434.9 1305.5 3209.4"""),
    /** Tanabe and Fukunaga, "Improving the Search Performance of SHADE Using Linear Population Size Reduction". */
    LSHADE("""
            0 0 0 35 20 0 0 0 2 0 16 0.07 0.053 0.076 0.37 1.3 0.62 0.16 0.062 0.095 0.43 0.044 330 110 110 100
            1.5 370 220 460""", """
            0 0 0 0 20 0 0 0 7.1 0.021 1200 0.16 0.12 0.24 2.1 8.6 200 5.3 3.9 3.1 32 25 320 220 200 100 300 840
            710 1100""");

    /** The errors of NURGA's best and worst runs of 51, from the same tables. */
    private static final String NURGA_BEST_10 = """
            1077 4.7595e-05 0.31679 0.0024164 0.00020646 0.15571 0.046808 1.9899 0.99498 3.6648 18.597 0.0076195
            0.037911 0.12744 0.37187 1.4868 403.76 55.815 1.0352 4.3321 143.1 1.0507 329.46 110.12 131.28 100.02
            2.4338 101.88 251.61 1071.5""";

    private static final String NURGA_BEST_30 = """
            329540 2465.5 409.04 0.11317 20 13.67 0.000497 10.993 25.869 593.21 2021 0.055958 0.15443 0.12965 5.1145
            9.7768 53894 46.349 11.396 3452.8 66342 148.46 315.24 223.68 206.49 100.21 402.5 879.02 1032.1 2098.5""";

    private static final String NURGA_WORST_10 = """
            121280 5316.8 6249.8 34.78 20 5.4159 0.49173 23.879 21.889 367.34 1634.6 0.38644 0.33836 0.39109 2.6298
            3.9634 64374 24290 4.5166 7076.3 17164 163.41 329.46 204.87 202.87 100.29 406.33 790.89 554.37 2344.5""";

    private static final String NURGA_WORST_30 = """
            3186400 19976 15083 141.03 20.001 21.999 0.051221 58.703 86.561 2828.1 5285.2 0.53133 0.47254 0.24866
            29.274 12.944 778060 3373.1 16.781 39387 531460 847.77 315.26 244.64 213.92 100.56 851.05 3185.6 1985
            4486.3""";

    private final String tenVariables;
    private final String thirtyVariables;

    Published(String tenVariables, String thirtyVariables) {
        this.tenVariables = tenVariables;
        this.thirtyVariables = thirtyVariables;
    }

    public double median(int function, int dimension) {
        return figure(dimension == 10 ? tenVariables : thirtyVariables, function);
    }

    /** Returns the names of the columns that {@link #figures} fills. */
    public List<String> columns() {
        return this == NURGA ? List.of("Published best", "Published worst", "Published median") : List.of("Published");
    }

    public List<Double> figures(int function, int dimension) {
        double median = median(function, dimension);
        return this == NURGA ? List.of(best(function, dimension), worst(function, dimension), median) : List.of(median);
    }

    /** Tells whether there are ratios to the medians. Many of L-SHADE's are 0. */
    public boolean hasRatios() {
        return this == NURGA;
    }

    /** Tests one of our medians, rounded to the digits that the paper prints: five for NURGA, and two for L-SHADE. */
    public boolean isMet(double ours, int function, int dimension) {
        double rounded = Double.parseDouble(Table.format(this == NURGA ? "%.4e" : "%.1e", ours));
        return this == NURGA
                ? best(function, dimension) <= rounded && rounded <= worst(function, dimension)
                : rounded <= median(function, dimension);
    }

    public String criterion() {
        return this == NURGA ? "Between NURGA's best and worst" : "As good as L-SHADE's, to two digits";
    }

    private static double best(int function, int dimension) {
        return figure(dimension == 10 ? NURGA_BEST_10 : NURGA_BEST_30, function);
    }

    private static double worst(int function, int dimension) {
        return figure(dimension == 10 ? NURGA_WORST_10 : NURGA_WORST_30, function);
    }

    private static double figure(String row, int function) {
        return Double.parseDouble(row.split("\\s+", -1)[function - 1]);
    }
}
