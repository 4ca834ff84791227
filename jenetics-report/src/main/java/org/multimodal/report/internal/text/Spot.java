package org.multimodal.report.internal.text;

/** A place on a chart, which JSON has as a pair of numbers. */
public record Spot(double x, double y) {}
