package org.multimodal.benchmarks.everyday;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.multimodal.benchmarks.measure.Suite.Half;

/**
 * The everyday problems with their best known values. Those of the routings and job shops are published, some are
 * planted, and the others are the best that any search has found, some with a hotter start.
 */
public final class EverydaySuite {
    /** The kinds of genes that are scored apart. */
    public enum Kind {
        DISCRETE,
        REAL;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private EverydaySuite() {}

    /**
     * Returns 12 discrete or 6 real problems. Without a folder that holds {@code cvrp} and {@code jobshop}, those that
     * need it are left out.
     */
    public static List<EverydayProblem> problems(Half half, Kind kind, @Nullable Path data) {
        List<EverydayProblem> problems = new ArrayList<>(half == Half.TUNING ? tuning(kind) : reporting(kind));
        if (data != null) {
            problems.addAll(half == Half.TUNING ? publishedTuning(kind, data) : publishedReporting(kind, data));
        }
        return List.copyOf(problems);
    }

    private static List<EverydayProblem> tuning(Kind kind) {
        return switch (kind) {
            case DISCRETE ->
                List.of(
                        new EverydayProblem("School timetable", Timetables.school(), 0),
                        new EverydayProblem("Nurse roster", Timetables.nurses(), 124),
                        new EverydayProblem("Seating", Assignments.seating(), 1_093),
                        new EverydayProblem("Jobs to agents", Assignments.agents(), 10_722),
                        new EverydayProblem("Graph colouring", Assignments.colouring(), 0),
                        new EverydayProblem("Production plan", Plans.production(), 3_954),
                        new EverydayProblem("Knapsack", Selections.knapsack(), 9_925),
                        new EverydayProblem("Test cover", Selections.cover(), 1_520),
                        new EverydayProblem("Depots", Selections.depots(), 30_756),
                        new EverydayProblem("Shelf packing", Sequences.shelves(), 1_165));
            case REAL ->
                List.of(
                        new EverydayProblem("Regression network", Approximations.regression(), 0),
                        new EverydayProblem("Graph layout", Approximations.graph(), 57.676569),
                        new EverydayProblem("Painting", Approximations.painting(), 0.99694511),
                        new EverydayProblem("Due dates by keys", Sequences.dueDates(), 67_236),
                        new EverydayProblem("Crane", Plans.crane(), 64.276243),
                        new EverydayProblem("Battery", Plans.battery(), 542.16905));
        };
    }

    private static List<EverydayProblem> reporting(Kind kind) {
        return switch (kind) {
            case DISCRETE ->
                List.of(
                        new EverydayProblem("Exam timetable", Timetables.exams(), 4_738),
                        new EverydayProblem("Volunteer roster", Timetables.volunteers(), 1685.5),
                        new EverydayProblem("Server packing", Assignments.servers(), 0),
                        new EverydayProblem("Cloud tasks", Assignments.cloud(), 10732.625),
                        new EverydayProblem("Radio channels", Assignments.channels(), 72),
                        new EverydayProblem("Staffing", Plans.staffing(), 0),
                        new EverydayProblem("Projects", Selections.projects(), 3_657),
                        new EverydayProblem("Circuit bisection", Selections.bisection(), 85),
                        new EverydayProblem("Panel", Selections.panel(), 4_154),
                        new EverydayProblem("Offices", Assignments.offices(), 5_877),
                        new EverydayProblem("Flow shop", Sequences.flowShop(), 114_998));
            case REAL ->
                List.of(
                        new EverydayProblem("Classifier network", Approximations.classifier(), 0.056298311),
                        new EverydayProblem("Map labels", Approximations.labels(), 1.5815076),
                        new EverydayProblem("Deblurring", Approximations.deblurring(), 1.1369162),
                        new EverydayProblem("Steering", Plans.steering(), 0.3550135),
                        new EverydayProblem("Advertising", Plans.advertising(), 1627.9023));
        };
    }

    private static List<EverydayProblem> publishedTuning(Kind kind, Path data) {
        return switch (kind) {
            case DISCRETE ->
                List.of(
                        new EverydayProblem("Deliveries X-n110-k13", Sequences.deliveries(data, "X-n110-k13"), 14_971),
                        new EverydayProblem("Job shop la21", Sequences.jobShop(data, "la21"), 1_046));
            case REAL -> List.of();
        };
    }

    private static List<EverydayProblem> publishedReporting(Kind kind, Path data) {
        return List.of(
                switch (kind) {
                    case DISCRETE ->
                        new EverydayProblem("Fleet X-n143-k7", Sequences.fleet(data, "X-n143-k7", 8), 15_700);
                    case REAL ->
                        new EverydayProblem("Job shop la40 by keys", Sequences.jobShopByKeys(data, "la40"), 1_222);
                });
    }
}
