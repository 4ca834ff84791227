package org.multimodal.benchmarks.solvers;

import io.jenetics.Gene;
import io.jenetics.engine.Engine;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.multimodal.auto.Auto;
import org.multimodal.auto.internal.plan.Facts;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.plan.Plan;
import org.multimodal.auto.internal.search.AutoSearch;
import org.multimodal.auto.internal.search.Optimizer;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.benchmarks.measure.Searcher;
import org.multimodal.common.Technique;
import org.multimodal.common.internal.invariants.Invariants;
import org.multimodal.common.internal.run.Needs;

/** {@link Auto} with some of its parts. */
public final class Partial implements Searcher {
    private final Function<Facts, Plan> planner;

    private Partial(Function<Facts, Plan> planner) {
        this.planner = planner;
    }

    /** Returns the variant {@code without:part+part}, {@code only:part+part} or {@code times:part=2+part=0.5}. */
    public static Searcher of(String variant) {
        String[] halves = variant.split(":", 2);
        if (halves.length < 2 || !List.of("only", "without", "times").contains(halves[0])) {
            throw new IllegalArgumentException(
                    "A variant must be auto, without:part+part, only:part+part or times:part=2, but was " + variant
                            + ".");
        }
        Map<Part, Double> factors = new EnumMap<>(Part.class);
        for (String term : halves[1].split("\\+", -1)) {
            String[] sides = term.split("=", 2);
            factors.put(part(sides[0]), sides.length < 2 ? 0 : Double.parseDouble(sides[1]));
        }
        return new Partial(facts -> halves[0].equals("only")
                ? Plan.alone(factors.keySet())
                : Plan.of(facts).times(part -> factors.getOrDefault(part, 1.0)));
    }

    private static Part part(String name) {
        List<Part> all = List.of(Part.values());
        List<String> names = all.stream().map(Part::toString).toList();
        if (!names.contains(name)) {
            throw new IllegalArgumentException("A part must be one of %s, but was %s.".formatted(names, name));
        }
        return all.get(names.indexOf(name));
    }

    @Override
    public <G extends Gene<?, G>, C extends Comparable<? super C>> Technique.Builder<G, C, ?> builder(
            Engine<G, C> engine, boolean noisy) {
        Invariants<G> invariants = Invariants.of(engine);
        boolean breedsOnly = invariants.moves() == Invariants.Moves.OTHER_SHAPES
                || (invariants.moves() == Invariants.Moves.NONE && !noisy);
        Space<G> space = breedsOnly ? null : Space.of(engine.genotypeFactory());
        // Where only the engine's own operators apply, there are no parts to choose from.
        return space == null
                ? AUTO.builder(engine, noisy)
                : new Builder<>(engine, new Optimizer.Setup<>(space, invariants, planner), noisy);
    }

    private static final class Builder<G extends Gene<?, G>, C extends Comparable<? super C>>
            extends Technique.Builder<G, C, Builder<G, C>> {
        private final Optimizer.Setup<G> setup;
        private final boolean noisy;

        Builder(Engine<G, C> engine, Optimizer.Setup<G> setup, boolean noisy) {
            super(engine);
            this.setup = setup;
            this.noisy = noisy;
        }

        @Override
        public Technique<G, C> build() {
            return new Technique<G, C>(this, run -> new AutoSearch<>(run, setup, run.workers()), Needs.alone(noisy)) {};
        }
    }
}
