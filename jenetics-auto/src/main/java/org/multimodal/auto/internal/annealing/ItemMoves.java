package org.multimodal.auto.internal.annealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Permutation;

/** The moves within one permutation or subset. */
final class ItemMoves {
    /** The part of the moves whose reach is drawn by order of magnitude, which favours near places. */
    private static final double NEAR = 0.25;

    /** So many reorderings must have changed nothing before the order counts as idle. */
    private static final int LEAST_TIES = 8;

    private final int from;
    private final int used;
    private final int size;
    private final RandomGenerator random;
    private List<Neighbourhood> reorderings = List.of();

    private ItemMoves(Permutation permutation, RandomGenerator random) {
        this.from = permutation.from();
        this.used = permutation.used();
        this.size = permutation.size();
        this.random = random;
    }

    static List<Neighbourhood> of(Permutation permutation, RandomGenerator random) {
        return new ItemMoves(permutation, random).all();
    }

    private List<Neighbourhood> all() {
        List<Neighbourhood> all = new ArrayList<>();
        long pairs = (long) size * size;
        double moves = used * (used - 1) / 2.0;
        if (used > 1) {
            all.add(new Neighbourhood(moves, new Predictor(pairs), values -> swap()));
        }
        if (used > 2) {
            Predictor neighbours = new Predictor(pairs);
            all.add(new Neighbourhood(moves, neighbours, values -> reversal()));
            all.add(new Neighbourhood(moves, neighbours, values -> insertion(Link.EITHER_WAY)));
            all.add(new Neighbourhood(moves, new Predictor(pairs), values -> insertion(Link.ONE_WAY)));
            all.add(new Neighbourhood(moves, new Predictor(pairs), values -> insertion(Link.PLACE)));
        }
        reorderings = List.copyOf(all);
        if (used < size) {
            all.add(new Neighbourhood((double) used * (size - used), new Predictor(size), values -> replacement()));
        }
        return all;
    }

    private boolean orderSeemsIdle() {
        return reorderings.stream().noneMatch(Neighbourhood::hasMattered)
                && reorderings.stream().mapToInt(Neighbourhood::ties).sum() >= LEAST_TIES;
    }

    /** What an insertion's cost is taken to depend on. */
    private enum Link {
        EITHER_WAY,
        ONE_WAY,
        PLACE
    }

    /** Draws a place other than the given one, among so many. */
    private int other(int place, int places) {
        int reach = random.nextDouble() < NEAR
                ? 1 + random.nextInt(1 + ((places - 2) >> random.nextInt(32 - Integer.numberOfLeadingZeros(places))))
                : random.nextInt(1, places);
        return Math.floorMod(random.nextBoolean() ? place + reach : place - reach, places);
    }

    /** Returns the item at a place, where the last is next to the first. */
    private long item(double[] values, int place) {
        return (long) values[from + (place < 0 ? used - 1 : place == used ? 0 : place)];
    }

    private long link(double[] values, int a, int b, boolean oneWay) {
        long first = item(values, a);
        long second = item(values, b);
        return oneWay || first < second ? first * size + second : second * size + first;
    }

    private Move swap() {
        int a = random.nextInt(used);
        int b = other(a, used);
        return new Move() {
            @Override
            public void apply(double[] values) {
                Permutation.swap(values, from + a, from + b);
            }

            @Override
            public void describe(double[] values, Predictor.Features features) {
                features.replace(item(values, a) * size + a, item(values, a) * size + b);
                features.replace(item(values, b) * size + b, item(values, b) * size + a);
            }
        };
    }

    private Move replacement() {
        int in = from + random.nextInt(used);
        int out = from + random.nextInt(used, size);
        return new Move() {
            @Override
            public void apply(double[] values) {
                Permutation.swap(values, in, out);
                // Then each set has one order, and so is known when it comes again.
                if (orderSeemsIdle()) {
                    Arrays.sort(values, from, from + used);
                }
            }

            @Override
            public void describe(double[] values, Predictor.Features features) {
                features.replace((long) values[in], (long) values[out]);
            }
        };
    }

    private @Nullable Move reversal() {
        int a = random.nextInt(used);
        int b = other(a, used);
        int first = Math.min(a, b);
        int last = Math.max(a, b);
        return last - first == used - 1
                ? null
                : new Move() {
                    @Override
                    public void apply(double[] values) {
                        reverse(values, first, last);
                    }

                    @Override
                    public void describe(double[] values, Predictor.Features features) {
                        features.replace(link(values, first - 1, first, false), link(values, first - 1, last, false));
                        features.replace(link(values, last, last + 1, false), link(values, first, last + 1, false));
                    }
                };
    }

    /** Moves a run of items, mostly a short one, to another place. That exchanges two runs which lie side by side. */
    private @Nullable Move insertion(Link link) {
        int longest = link == Link.PLACE ? 1 : random.nextInt(4) == 0 ? used / 2 : Math.min(3, used - 2);
        int length = 1 + random.nextInt(1 + random.nextInt(longest));
        int a = random.nextInt(used - length + 1);
        int b = other(a, used - length + 1);
        int first = Math.min(a, b);
        int middle = a < b ? a + length : a;
        int last = Math.max(a, b) + length - 1;
        return last - first == used - 1 && link != Link.PLACE
                ? null
                : new Move() {
                    @Override
                    public void apply(double[] values) {
                        reverse(values, first, middle - 1);
                        reverse(values, middle, last);
                        reverse(values, first, last);
                    }

                    @Override
                    public void describe(double[] values, Predictor.Features features) {
                        if (link == Link.PLACE) {
                            features.replace(item(values, a) * size + a, item(values, a) * size + b);
                            return;
                        }
                        boolean oneWay = link == Link.ONE_WAY;
                        features.replace(
                                link(values, first - 1, first, oneWay), link(values, first - 1, middle, oneWay));
                        features.replace(link(values, middle - 1, middle, oneWay), link(values, last, first, oneWay));
                        features.replace(
                                link(values, last, last + 1, oneWay), link(values, middle - 1, last + 1, oneWay));
                    }
                };
    }

    private void reverse(double[] values, int first, int last) {
        for (int i = first, j = last; i < j; i++, j--) {
            Permutation.swap(values, from + i, from + j);
        }
    }
}
