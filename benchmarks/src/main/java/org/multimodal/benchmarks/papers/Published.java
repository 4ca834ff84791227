package org.multimodal.benchmarks.papers;

import org.multimodal.benchmarks.measure.Table;

/** Published median errors on CEC 2014, at 10 and at 30 variables. */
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

    private final String tenVariables;
    private final String thirtyVariables;

    Published(String tenVariables, String thirtyVariables) {
        this.tenVariables = tenVariables;
        this.thirtyVariables = thirtyVariables;
    }

    public double median(int function, int dimension) {
        return Double.parseDouble((dimension == 10 ? tenVariables : thirtyVariables).split("\\s+", -1)[function - 1]);
    }

    /** L-SHADE's medians are printed with two digits, so ours are rounded to two as well. */
    public boolean isMet(double ours, double published) {
        return this == NURGA ? ours < 2 * published : Double.parseDouble(Table.format("%.1e", ours)) <= published;
    }

    public String criterion() {
        return this == NURGA ? "Better than twice NURGA's" : "As good as L-SHADE's, to two digits";
    }
}
