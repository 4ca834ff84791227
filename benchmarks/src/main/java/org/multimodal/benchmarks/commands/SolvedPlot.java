package org.multimodal.benchmarks.commands;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.solvers.Solver;

/** Plots the part of the runs that is solved against the evaluations spent. */
final class SolvedPlot {
    private static final int STEPS = 100;
    private static final double FIRST = 30;

    private SolvedPlot() {}

    static void write(Map<Solver, List<Trial>> trials, long budget, OutputStream png) throws IOException {
        XYChart chart = new XYChartBuilder()
                .width(900)
                .height(520)
                .xAxisTitle("Evaluations")
                .yAxisTitle("Runs solved, %")
                .build();
        chart.getStyler()
                .setXAxisLogarithmic(true)
                .setYAxisMin(0.0)
                .setYAxisMax(100.0)
                .setChartBackgroundColor(Color.WHITE);
        double[] spent = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(k -> FIRST * Math.pow(budget / FIRST, (double) k / STEPS))
                .toArray();
        // The legend lists the solvers as their curves end, from the top.
        trials.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> -solved(entry.getValue(), (double) budget)))
                .forEach(entry -> chart.addSeries(
                                entry.getKey().toString(),
                                spent,
                                Arrays.stream(spent)
                                        .map(limit -> solved(entry.getValue(), limit))
                                        .toArray())
                        .setMarker(SeriesMarkers.NONE));
        BitmapEncoder.saveBitmap(chart, png, BitmapEncoder.BitmapFormat.PNG);
    }

    private static double solved(List<Trial> trials, double limit) {
        return 100.0
                * trials.stream()
                        .filter(trial -> trial.isSolved() && trial.evaluations() <= limit)
                        .count()
                / trials.size();
    }
}
