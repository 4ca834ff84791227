package org.multimodal.forking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.multimodal.common.Arena;
import org.multimodal.common.Point;
import org.multimodal.common.Population;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.util.Numbers;

/** A population of {@link GrayCode}. */
final class GrayPopulation implements Population {
    private static final int DRAWS = 10;

    private final Arena arena;
    private final GrayCode.Parameters parameters;
    private final RandomGenerator random;
    private final Grid grid;
    private List<Point> members;

    GrayPopulation(Arena arena, GrayCode.Parameters parameters) {
        this.arena = arena;
        this.parameters = parameters;
        this.random = arena.random();
        this.grid = new Grid(arena.bounds(), parameters.bits());
        this.members = Points.best(arena.startPoints(), parameters.populationSize());
        for (int draw = 0; draw < DRAWS && members.size() < parameters.populationSize(); draw++) {
            fill();
        }
    }

    private void fill() {
        List<double[]> draws = Stream.generate(
                        () -> grid.decode(grid.encode(arena.startBox().sample(random))))
                .limit(parameters.populationSize() - members.size())
                .toList();
        arena.evaluate(draws).stream().filter(ArenaPoint::isEvaluated).forEach(members::add);
    }

    @Override
    public void evolve() {
        fill();
        Numbers.shuffle(members, random);
        List<BitSet> codes = members.stream()
                .map(member -> grid.encode(ArenaPoint.view(member)))
                .toList();
        List<BitSet> batch = new ArrayList<>();
        // For each heavy mutant's place in the batch, the place of the member that it replaces.
        Map<Integer, Integer> replaces = new HashMap<>();
        for (int k = 0; k + 1 < members.size(); k += 2) {
            BitSet first = (BitSet) codes.get(k).clone();
            BitSet second = (BitSet) codes.get(k + 1).clone();
            BitSet difference = (BitSet) first.clone();
            difference.xor(second);
            if (random.nextDouble()
                    < Math.pow((double) difference.cardinality() / grid.length(), parameters.hammingPower())) {
                cross(first, second, difference);
                batch.add(mutant(first, parameters.mutationRate()));
                batch.add(mutant(second, parameters.mutationRate()));
            } else {
                boolean firstIsBetter = members.get(k).isBetterThan(members.get(k + 1));
                replaces.put(batch.size(), firstIsBetter ? k + 1 : k);
                batch.add(mutant(firstIsBetter ? second : first, parameters.highMutationRate()));
            }
        }
        select(evaluate(batch, codes), replaces);
    }

    /** Evaluates each new code once. Many offspring equal a member, whose fitness is known. */
    private List<Point> evaluate(List<BitSet> batch, List<BitSet> memberCodes) {
        Map<BitSet, Point> known = new HashMap<>();
        for (int k = 0; k < members.size(); k++) {
            known.put(memberCodes.get(k), members.get(k));
        }
        List<BitSet> unknown = batch.stream()
                .filter(code -> !known.containsKey(code))
                .distinct()
                .toList();
        List<Point> evaluated =
                arena.evaluate(unknown.stream().map(grid::decode).toList());
        for (int k = 0; k < unknown.size(); k++) {
            known.put(unknown.get(k), evaluated.get(k));
        }
        return batch.stream().map(known::get).toList();
    }

    /** Two-point crossover, in place: between the cuts, each bit in which the two differ flips in both. */
    private void cross(BitSet first, BitSet second, BitSet difference) {
        int a = random.nextInt(grid.length() + 1);
        int b = random.nextInt(grid.length() + 1);
        difference.clear(0, Math.min(a, b));
        difference.clear(Math.max(a, b), grid.length());
        first.xor(difference);
        second.xor(difference);
    }

    private BitSet mutant(BitSet code, double rate) {
        for (int b = 0; b < grid.length(); b++) {
            if (random.nextDouble() < rate) {
                code.flip(b);
            }
        }
        return code;
    }

    private void select(List<Point> offspring, Map<Integer, Integer> replaces) {
        for (int k = 0; k < offspring.size(); k++) {
            if (ArenaPoint.isEvaluated(offspring.get(k)) && replaces.containsKey(k)) {
                members.set(replaces.get(k), offspring.get(k));
            } else if (ArenaPoint.isEvaluated(offspring.get(k))) {
                members.add(offspring.get(k));
            }
        }
        members = Points.best(members, parameters.populationSize());
    }

    @Override
    public List<Point> members() {
        return members;
    }
}
