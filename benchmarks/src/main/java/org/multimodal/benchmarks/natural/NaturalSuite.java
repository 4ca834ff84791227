package org.multimodal.benchmarks.natural;

import static java.lang.Math.sqrt;

import java.util.List;
import org.multimodal.benchmarks.problems.Problem;

/**
 * Thirty-two natural problems with their best known values, in two halves that each draw on all nine fields. Defaults
 * may be chosen on one half, and the other says how they do on problems that they have not seen.
 */
public enum NaturalSuite {
    TUNING,
    REPORTING;

    /** Returns the problems. The minimum of each is its best known value, which a run may beat. */
    public List<Problem> problems() {
        return this == TUNING ? tuning() : reporting();
    }

    private static List<Problem> tuning() {
        return List.of(
                published(Molecules.lennardJones(), -28.422532),
                fromLongRuns(Molecules.protein(), -3.29407767), // The literature has -3.2941.
                published(Packings.pointsInSquare(), -0.421279544),
                fromLongRuns(Packings.depots(), 218.499981),
                fromLongRuns(Models.mixture(), 120.926329),
                exactFit(Models.fmSound()),
                fromLongRuns(WorstCases.radarCode(), 0.461842072),
                fromLongRuns(WorstCases.recursiveFilter(), 0.122118534),
                fromLongRuns(Controls.pendulum(), 0.241549458),
                fromLongRuns(Mechanisms.fourBar(), 0.134310369),
                fromLongRuns(Mechanisms.arm(), 0.220365775),
                fromLongRuns(Chemistry.spectrum(), 0.0110049203),
                published(PowerSystems.dispatch(), 17_963.829),
                fromLongRuns(PowerSystems.pulsePattern(), 0.00466847863),
                fromLongRuns(Orbits.planets(), 0.0117792343),
                fromLongRuns(Orbits.rendezvous(), 0.555260068));
    }

    private static List<Problem> reporting() {
        return List.of(
                published(Molecules.morse(), -23.417190),
                fromLongRuns(Molecules.trappedCharges(), 326.919519),
                published(Packings.heilbronn(), -(sqrt(13) - 1) / 36),
                published(Packings.unequalCircles(), 13.46211068),
                fromLongRuns(Models.clustering(), 276.707921),
                fromLongRuns(Models.network(), 0.00870688091),
                fromLongRuns(WorstCases.antennaArray(), 0.101914284),
                fromLongRuns(WorstCases.coating(), 0.00205463226),
                fromLongRuns(Controls.compositePulse(), 0.0110906234),
                fromLongRuns(Controls.parking(), 8.552705),
                fromLongRuns(Mechanisms.crankshaft(), 2.50174485e-06),
                fromLongRuns(Chemistry.activityModel(), 0.0383836063),
                exactFit(Chemistry.crystal()),
                fromLongRuns(PowerSystems.windFarm(), 2.20558774),
                fromLongRuns(PowerSystems.pumpedStorage(), -90.7771708),
                fromLongRuns(Orbits.constellation(), 0.867861637));
    }

    /** The value is the literature's. */
    private static Problem published(Landscape landscape, double best) {
        return landscape.withBest(best);
    }

    /** The data come from the model itself, without noise. */
    private static Problem exactFit(Landscape landscape) {
        return landscape.withBest(0);
    }

    /** The value is the best that long runs of basin hopping and of CMA-ES have found. */
    private static Problem fromLongRuns(Landscape landscape, double best) {
        return landscape.withBest(best);
    }
}
