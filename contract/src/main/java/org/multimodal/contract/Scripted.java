package org.multimodal.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.multimodal.common.Arena;
import org.multimodal.common.Model;
import org.multimodal.common.Point;
import org.multimodal.common.Population;

/** A model whose populations visit given places, so that a test knows exactly what a technique sees. */
public final class Scripted implements Model {
    private final IntFunction<List<List<double[]>>> scripts;
    private final List<Arena> arenas = new ArrayList<>();

    /**
     * Creates the model. A population stays at its last generation, and then says that it has converged.
     *
     * @param scripts the generations of the population with the given number, from 0
     */
    public Scripted(IntFunction<List<List<double[]>>> scripts) {
        this.scripts = scripts;
    }

    /** Returns generations of three members each on a line: one at a centre, and one to each side of it. */
    public static List<List<double[]>> walk(double spread, double... centres) {
        return Arrays.stream(centres)
                .mapToObj(centre ->
                        List.of(new double[] {centre - spread}, new double[] {centre}, new double[] {centre + spread}))
                .toList();
    }

    /** Returns generations of five members each in a plane: one at a centre, and one to each side along each axis. */
    public static List<List<double[]>> crosses(double spread, double[]... centres) {
        return Arrays.stream(centres)
                .map(c -> List.of(
                        c,
                        at(c[0] - spread, c[1]),
                        at(c[0] + spread, c[1]),
                        at(c[0], c[1] - spread),
                        at(c[0], c[1] + spread)))
                .toList();
    }

    /** Returns so many such generations at one centre. */
    public static List<List<double[]>> stay(double spread, double[] centre, int generations) {
        return Collections.nCopies(generations, crosses(spread, centre).get(0));
    }

    public static double[] at(double... x) {
        return x;
    }

    /** Returns the arenas of the populations that were started so far. */
    public List<Arena> arenas() {
        return arenas;
    }

    @Override
    public Population start(Arena arena) {
        List<List<double[]>> script = scripts.apply(arenas.size());
        arenas.add(arena);
        return new Population() {
            private int generation;
            private List<Point> members = arena.evaluate(script.get(0));

            @Override
            public void evolve() {
                members = arena.evaluate(script.get(Math.min(++generation, script.size() - 1)));
            }

            @Override
            public List<Point> members() {
                return members;
            }

            @Override
            public boolean isConverged() {
                return generation >= script.size();
            }
        };
    }
}
