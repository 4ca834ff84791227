package org.multimodal.common;

import org.multimodal.common.internal.population.PopulationArena;
import org.multimodal.common.internal.zoom.PlainPopulation;
import org.multimodal.common.internal.zoom.ZoomPopulation;

/**
 * The inner search of a technique. This model keeps the best of a parent and ten normally distributed children:
 *
 * <pre>{@code
 * Model model = arena -> new Population() {
 *     private Point parent = arena.populate(1).get(0);
 *
 *     public void evolve() {
 *         List<double[]> children = new ArrayList<>();
 *         for (int k = 0; k < 10; k++) {
 *             double[] x = parent.coordinates();
 *             for (int i = 0; i < x.length; i++) {
 *                 x[i] += 0.01 * arena.bounds().width(i) * arena.random().nextGaussian();
 *             }
 *             children.add(arena.bounds().clamp(x));
 *         }
 *         Point best = Collections.min(arena.evaluate(children), Point.BEST_FIRST);
 *         parent = best.isBetterThan(parent) ? best : parent;
 *     }
 *
 *     public List<Point> members() {
 *         return List.of(parent);
 *     }
 * };
 * Outcome<DoubleGene, Double> outcome = Eism.builder(engine).model(model).evaluations(10_000).build().run();
 * }</pre>
 *
 * <p>A model starts many populations, also in concurrent runs. Keep all state in the population.
 */
@FunctionalInterface
public interface Model {
    /**
     * Starts a population and evaluates its first members.
     *
     * @param arena where the population lives
     * @return the population
     */
    Population start(Arena arena);

    /**
     * Returns the wrapped engine's selectors, alterers, interceptor and population size inside a zoom window.
     *
     * <p>Stock alterers take steps in proportion to a gene's range, so they never refine a point. This model shows
     * them a window, magnified to the genes' range, that follows the population and closes in on its optimum.
     * Duplicate members are replaced by new points from the window and along the axes.
     *
     * @return the model
     */
    static Model ofZoomedEngine() {
        return arena -> new ZoomPopulation((PopulationArena<?>) arena);
    }

    /**
     * Returns the wrapped engine's selectors, alterers, interceptor and population size without a zoom window. Pick it
     * for alterers that depend on what a gene's value means, such as one that rounds to stock sizes.
     *
     * @return the model
     */
    static Model ofEngine() {
        return arena -> new PlainPopulation((PopulationArena<?>) arena);
    }
}
