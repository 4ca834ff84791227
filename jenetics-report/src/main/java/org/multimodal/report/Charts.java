package org.multimodal.report;

import io.jenetics.Genotype;
import io.jenetics.NumericGene;
import io.jenetics.Phenotype;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The pictures of a report. Their colours stay apart for colour-blind readers. */
final class Charts {
    static final int WIDTH = 560;
    static final int HEIGHT = 440;

    /** Pixels for each unit of the page, for sharp pictures on dense screens. */
    private static final int SHARPNESS = 2;

    /** Values that span this ratio get a logarithmic axis. */
    private static final double WIDE = 100;

    private static final Color BLUE = new Color(0x0072b2);
    private static final Color ORANGE = new Color(0xe69f00);
    private static final Color GREEN = new Color(0x009e73);
    private static final Color RED = new Color(0xd55e00);
    private static final Color HAZE = new Color(0x50_0072b2, true);

    private Charts() {}

    static byte[] progress(History history) {
        List<Plane.Spot> curve = new ArrayList<>(history.improvements.items());
        history.lastImprovement().ifPresent(curve::add);
        DoubleSummaryStatistics positive =
                curve.stream().mapToDouble(Plane.Spot::y).filter(y -> y > 0).summaryStatistics();
        boolean logarithmic =
                curve.stream().allMatch(spot -> spot.y() >= 0) && positive.getMax() > WIDE * positive.getMin();
        if (logarithmic) {
            curve.replaceAll(spot -> new Plane.Spot(spot.x(), Math.max(spot.y(), positive.getMin())));
        }
        XYChart chart = chart("Evaluations", "Best value");
        chart.getStyler().setYAxisLogarithmic(logarithmic).setXAxisMin(0.0).setXAxisDecimalPattern("#,###");
        dots(chart, "restart", on(curve, history.restarts.items()), SeriesMarkers.CIRCLE, ORANGE);
        dots(chart, "fork", on(curve, history.forks.items()), SeriesMarkers.TRIANGLE_UP, GREEN);
        line(chart, "best", curve, BLUE).setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Step);
        return png(chart);
    }

    /** Returns the places of the curve at some numbers of evaluations. */
    private static List<Plane.Spot> on(List<Plane.Spot> curve, List<Long> evaluations) {
        return evaluations.stream()
                .map(Long::doubleValue)
                .map(x -> new Plane.Spot(
                        x,
                        curve.stream()
                                .filter(spot -> spot.x() <= x)
                                .reduce(curve.get(0), (a, b) -> b)
                                .y()))
                .toList();
    }

    static byte[] map(History history, String across, String up) {
        XYChart chart = chart(across, up);
        Genotype<?> genotype = history.optima().get(0).genotype();
        NumericGene<?, ?> x = Plane.gene(genotype, history.plane.across());
        NumericGene<?, ?> y = Plane.gene(genotype, history.plane.up());
        chart.getStyler()
                .setXAxisMin(x.min().doubleValue())
                .setXAxisMax(x.max().doubleValue())
                .setYAxisMin(y.min().doubleValue())
                .setYAxisMax(y.max().doubleValue());
        dots(chart, "member", history.points.items(), new Speck(), HAZE);
        outlines(chart, "trap", history.traps.items(), ORANGE);
        outlines(chart, "cube", history.cubes.items(), GREEN);
        List<Plane.Spot> optima = history.optima().stream()
                .map(Phenotype::genotype)
                .filter(history.plane::shows)
                .map(history.plane::of)
                .toList();
        dots(chart, "optimum", optima.subList(1, optima.size()), SeriesMarkers.DIAMOND, Color.BLACK);
        dots(chart, "best", optima.subList(0, 1), SeriesMarkers.SQUARE, RED);
        return png(chart);
    }

    /** XChart has one size for all markers of a chart, and thousands of points need a smaller one. */
    private static final class Speck extends Marker {
        @Override
        public void paint(Graphics2D graphics, double x, double y, int size) {
            SeriesMarkers.CIRCLE.paint(graphics, x, y, size / 2 - 1);
        }
    }

    private static XYChart chart(String across, String up) {
        XYChart chart = new XYChartBuilder()
                .width(WIDTH)
                .height(HEIGHT)
                .xAxisTitle(across)
                .yAxisTitle(up)
                .build();
        chart.getStyler()
                .setLocale(Locale.ROOT)
                .setPlotGridLinesVisible(false)
                .setLegendPosition(Styler.LegendPosition.OutsideS)
                .setLegendLayout(Styler.LegendLayout.Horizontal)
                .setLegendBorderColor(Color.WHITE)
                .setChartBackgroundColor(Color.WHITE);
        return chart;
    }

    private static void dots(XYChart chart, String name, List<Plane.Spot> spots, Marker marker, Color colour) {
        if (!spots.isEmpty()) {
            series(chart, name, spots)
                    .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
                    .setMarker(marker)
                    .setMarkerColor(colour);
        }
    }

    private static void outlines(XYChart chart, String name, List<List<Plane.Spot>> outlines, Color colour) {
        for (int k = 0; k < outlines.size(); k++) {
            line(chart, k == 0 ? name : name + k, outlines.get(k), colour).setShowInLegend(k == 0);
        }
    }

    private static XYSeries line(XYChart chart, String name, List<Plane.Spot> spots, Color colour) {
        XYSeries series = series(chart, name, spots);
        series.setMarker(SeriesMarkers.NONE).setLineColor(colour).setLineStyle(new BasicStroke(1.3f));
        return series;
    }

    private static XYSeries series(XYChart chart, String name, List<Plane.Spot> spots) {
        return chart.addSeries(
                name,
                spots.stream().mapToDouble(Plane.Spot::x).toArray(),
                spots.stream().mapToDouble(Plane.Spot::y).toArray());
    }

    private static byte[] png(XYChart chart) {
        BufferedImage image = new BufferedImage(SHARPNESS * WIDTH, SHARPNESS * HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.scale(SHARPNESS, SHARPNESS);
            chart.paint(graphics, WIDTH, HEIGHT);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            ImageIO.write(image, "png", bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            graphics.dispose();
        }
    }
}
