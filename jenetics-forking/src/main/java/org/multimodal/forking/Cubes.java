package org.multimodal.forking;

import static java.util.Objects.requireNonNull;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStreamable;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.multimodal.common.Box;
import org.multimodal.common.Model;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Placement;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Search;
import org.multimodal.common.internal.run.Settings;
import org.multimodal.common.internal.run.Streams;
import org.multimodal.common.internal.util.Require;

/**
 * The two halves of forking as plain parts, for those who steer the populations themselves:
 *
 * <pre>{@code
 * Box cube = Cubes.around(best.genotype(), 0.125);
 * EvolutionStream<DoubleGene, Double> child = Cubes.confine(engine, cube).stream();
 * Engine<DoubleGene, Double> parent = engine.toBuilder().constraint(Cubes.blocking(List.of(cube))).build();
 * }</pre>
 */
public final class Cubes {
    private static final int DRAWS = 1_000;

    private Cubes() {}

    /**
     * {@return the cube around a genotype, slid inside the genes' bounds}
     *
     * @param centre the genotype
     * @param fraction the cube's sides as a part of each gene's range, in (0, 1]
     */
    public static Box around(Genotype<DoubleGene> centre, double fraction) {
        Require.fraction("fraction", fraction);
        Box domain = Encoding.of(centre).domain();
        return Boxes.around(Encoding.coordinates(centre), i -> fraction * domain.width(i), domain);
    }

    /**
     * Returns a constraint that rejects invalid members and those in any of the cubes. Its repair draws a point outside
     * them, and throws {@link IllegalStateException} if a thousand draws find none.
     *
     * <p>An engine does not check the members that come fresh from its genotype factory. Pass the factory or the codec
     * through {@link Constraint#constrain} to keep those out too.
     *
     * @param cubes the blocked cubes
     * @param <C> the fitness type
     * @return the constraint
     */
    public static <C extends Comparable<? super C>> Constraint<DoubleGene, C> blocking(Collection<Box> cubes) {
        List<Box> blocked = List.copyOf(cubes);
        Predicate<Genotype<DoubleGene>> isFree = genotype -> {
            double[] x = Encoding.coordinates(genotype);
            return genotype.isValid() && blocked.stream().noneMatch(cube -> cube.contains(x));
        };
        return Constraint.of(
                member -> isFree.test(member.genotype()),
                (member, generation) -> Phenotype.of(
                        member.genotype()
                                .instances()
                                .limit(DRAWS)
                                .filter(isFree)
                                .findFirst()
                                .orElseThrow(() -> new IllegalStateException(
                                        "The blocked cubes leave no room: %d draws all fell inside.".formatted(DRAWS))),
                        generation));
    }

    /**
     * Returns an engine's search inside a cube, in a zoom window. Nothing outside is evaluated, and results carry the
     * engine's own bounds. Members of a start population that lie outside are ignored.
     *
     * @param engine the engine
     * @param cube a box within the genes' bounds
     * @param <C> the fitness type
     * @return the source of child streams
     * @throws IllegalArgumentException if the cube does not lie within the genes' bounds
     */
    public static <C extends Number & Comparable<? super C>> EvolutionStreamable<DoubleGene, C> confine(
            Engine<DoubleGene, C> engine, Box cube) {
        return confine(engine, cube, Model.ofZoomedEngine());
    }

    /**
     * Returns a model's search inside a cube, as {@link #confine(Engine, Box)} does for the engine's.
     *
     * @param engine the source of the fitness, the direction and the constraint
     * @param cube a box within the genes' bounds
     * @param model the search
     * @param <C> the fitness type
     * @return the source of child streams
     * @throws IllegalArgumentException if the cube does not lie within the genes' bounds
     */
    public static <C extends Number & Comparable<? super C>> EvolutionStreamable<DoubleGene, C> confine(
            Engine<DoubleGene, C> engine, Box cube, Model model) {
        requireNonNull(model, "model");
        Encoding encoding = Encoding.of(engine, "a search in a cube");
        Box domain = encoding.domain();
        boolean inside = cube.dimension() == domain.dimension()
                && IntStream.range(0, cube.dimension())
                        .allMatch(i -> cube.min(i) >= domain.min(i) && cube.max(i) <= domain.max(i));
        Require.that(inside, "cube", cube, "within " + domain);
        Settings<DoubleGene, C> settings = Settings.of(engine, null, null);
        return new Streams<>(settings, run -> new Confined<>(new Landscape<>(run, encoding, false), cube, model));
    }

    private static final class Confined<C extends Comparable<? super C>> implements Search<DoubleGene, C> {
        private final Landscape<C> landscape;
        private final Group group;

        Confined(Landscape<C> landscape, Box cube, Model model) {
            this.landscape = landscape;
            landscape.run().constraints().confineTo(cube);
            this.group = Group.start(landscape, model, Placement.in(cube).startingFrom(landscape.startPoints(cube)));
        }

        @Override
        public void step() {
            group.evolve();
        }

        @Override
        public List<Phenotype<DoubleGene, C>> population() {
            return landscape.phenotypes(group.members());
        }

        @Override
        public Findings<DoubleGene, C> findings() {
            return List::of;
        }
    }
}
