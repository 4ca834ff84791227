package org.multimodal.auto.internal.front;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.util.Numbers;

/**
 * Fills and pushes a front from its own points. A local model predicts the objectives and the terms of many variations,
 * and the one that would add most volume is evaluated. Without a model, the first variation is.
 */
final class Infill {
    /** A model takes time in the cube of its points, of which it needs more than there are coordinates. */
    private static final int MOST_COORDINATES = 60;

    private static final int MOST_POINTS = 70;
    private static final int POINTS = 6;

    /** Beyond so many times the range of the front, a cost counts by its logarithm. */
    private static final double CAP = 10;

    /** The variations of the parent, and then those of the most promising one so far. */
    private static final int VARIATIONS = 40;

    private static final int REFINEMENTS = 30;

    /**
     * A variation is first compared with so many neighbours for each objective and as many others, and only a promising
     * one with all.
     */
    private static final int NEIGHBOURS = 15;

    private static final int MOST_CHECKS = 4;

    /** The part of the points that no model screens, since it may be wrong about a whole region. */
    private static final double UNSCREENED = 0.05;

    /** One model serves one more point for each so many evaluations of the run, which keeps the time for each level. */
    private static final long ONE_MORE = 2_500;

    private static final int MOST_FOR_A_MODEL = 8;

    private final Context context;
    private final FrontArchive front;
    private final RandomGenerator random;
    private final Variations variations;
    private final Features features;
    private final boolean models;

    /** The predicted costs of the points under way, which count as reached. */
    private final List<double[]> expected = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Guess(Variations.Child child, double[] costs, double gain) {}

    Infill(Context context, FrontArchive front, boolean hasRules) {
        this.context = context;
        this.front = front;
        this.random = context.random();
        this.variations = new Variations(context.space(), hasRules, random);
        this.features = new Features(context.space());
        this.models = !hasRules && context.space().permutations().isEmpty() && features.count() <= MOST_COORDINATES;
    }

    /** Returns the next points. The front must have one. */
    Strategy.Batch plan(int wanted) {
        int each = (int) Math.min(MOST_FOR_A_MODEL, 1 + context.budget().spent() / ONE_MORE);
        List<Guess> chosen = new ArrayList<>();
        for (int k = 0; k < wanted; k += each) {
            new Around().choose(each, chosen);
        }
        return new Strategy.Batch(
                chosen.stream().map(guess -> guess.child().x()).toList(), solutions -> {
                    for (int k = 0; k < solutions.size(); k++) {
                        expected.remove(chosen.get(k).costs());
                        chosen.get(k).child().gained().accept(front.hasJoined(solutions.get(k)));
                    }
                });
    }

    /** The choice of points around one parent. */
    private final class Around {
        private final int kind = random.nextInt(FrontArchive.FRAMES);
        private final Frame frame = front.frame(kind);
        private final Member parent = front.parent(kind);
        private final List<Member> near = front.around(parent, NEIGHBOURS * parent.costs.length, frame);
        private final List<double[]> rivals = new ArrayList<>(expected);

        /** The most promising variations so far, best first. */
        private final List<Guess> leaders = new ArrayList<>();

        private int checks;

        void choose(int count, List<Guess> chosen) {
            RadialBasis model = models && random.nextDouble() >= UNSCREENED ? fit() : null;
            if (model != null) {
                screen(model, count);
            }
            for (int k = 0; k < count; k++) {
                Guess next = leaders.stream()
                        .max(Comparator.comparingDouble(guess -> Math.min(guess.gain(), gain(guess.costs(), rivals))))
                        .orElse(null);
                chosen.add(next != null ? next : new Guess(variations.of(parent.x(), near), new double[0], 0));
                if (next != null) {
                    leaders.remove(next);
                    expected.add(next.costs());
                    rivals.add(next.costs());
                }
            }
        }

        private double gain(double[] costs, List<double[]> others) {
            return front.volume.gain(costs, others, frame);
        }

        private void screen(RadialBasis model, int count) {
            List<double[]> all = front.costs();
            near.forEach(member -> rivals.add(member.costs));
            for (int k = 0; all.size() > near.size() && k < all.size(); k += 1 + all.size() / near.size()) {
                rivals.add(all.get(k));
            }
            int room = 2 * count - 1;
            for (int k = 0; k < VARIATIONS + REFINEMENTS; k++) {
                Guess guess = guess(
                        model,
                        variations.of(
                                k < VARIATIONS || leaders.isEmpty()
                                        ? parent.x()
                                        : leaders.get(0).child().x(),
                                near));
                double bar = leaders.size() < room ? 0 : leaders.get(room - 1).gain();
                double gain = guess.gain() > bar ? checked(guess) : 0;
                if (gain > bar && context.archive().known(guess.child().x()) == null) {
                    leaders.add(new Guess(guess.child(), guess.costs(), gain));
                    leaders.sort(Comparator.comparingDouble(leader -> -leader.gain()));
                    leaders.subList(Math.min(room, leaders.size()), leaders.size())
                            .clear();
                }
            }
        }

        /**
         * The neighbours judge a point among them well enough. Only a few others are worth a comparison with a large
         * front.
         */
        private double checked(Guess guess) {
            boolean among = frame.squaredDistance(guess.costs(), parent.costs)
                    <= 0.5 * frame.squaredDistance(near.get(near.size() - 1).costs, parent.costs);
            if (!front.isSmall() && (among || checks++ >= MOST_CHECKS)) {
                return among ? guess.gain() : 0;
            }
            return Math.min(guess.gain(), gain(guess.costs(), front.costs()));
        }

        private Guess guess(RadialBasis model, Variations.Child child) {
            double[] predicted = model.at(features.of(child.x()));
            double[] costs = Arrays.copyOf(predicted, parent.costs.length);
            Numbers.addScaled(costs, 1, parent.costs);
            // A model knows of no floor, such as that of a violation at 0.
            Arrays.setAll(costs, i -> Math.max(costs[i], frame.floor()[i]));
            boolean feasible =
                    Arrays.stream(predicted, costs.length, predicted.length).allMatch(excess -> excess <= 0);
            return new Guess(child, costs, feasible ? gain(costs, rivals) : 0);
        }

        private @Nullable RadialBasis fit() {
            double[] centre = featuresOf(parent);
            int count = Math.min(Math.max(MOST_POINTS, centre.length + 15), POINTS * centre.length + 10);
            ToDoubleFunction<Member> distance = member -> RadialBasis.distance(featuresOf(member), centre);
            Set<Member> pool = new LinkedHashSet<>(near);
            pool.addAll(Member.nearest(front.recent, count, distance));
            List<Member> points = Member.nearest(pool, count, distance).stream()
                    .filter(member -> Arrays.stream(valuesOf(member)).allMatch(Double::isFinite))
                    .toList();
            return points.size() < 3
                    ? null
                    : new RadialBasis(
                            points.stream().map(this::featuresOf).toList(),
                            points.stream().map(this::valuesOf).toList());
        }

        private double[] featuresOf(Member member) {
            if (member.features == null) {
                member.features = features.of(member.x());
            }
            return member.features;
        }

        /**
         * Returns the costs less the parent's, and how far each term lies beyond its nearer limit. A huge cost would
         * bend the model everywhere.
         */
        private double[] valuesOf(Member member) {
            List<Constrained.Term> terms =
                    requireNonNull(member.solution.measures()).terms();
            double[] values = new double[member.costs.length + terms.size()];
            for (int i = 0; i < member.costs.length; i++) {
                double rise = (member.costs[i] - parent.costs[i]) / frame.range()[i];
                values[i] = frame.range()[i] * (rise > CAP ? CAP * (1 + Math.log(rise / CAP)) : rise);
            }
            for (int k = 0; k < terms.size(); k++) {
                values[member.costs.length + k] = Math.max(
                        terms.get(k).value() - terms.get(k).max(),
                        terms.get(k).min() - terms.get(k).value());
            }
            return values;
        }
    }
}
