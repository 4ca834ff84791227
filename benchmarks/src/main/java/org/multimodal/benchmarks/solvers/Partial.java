package org.multimodal.benchmarks.solvers;

import io.jenetics.Gene;
import io.jenetics.engine.Engine;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.multimodal.auto.Auto;
import org.multimodal.auto.internal.schedule.Part;
import org.multimodal.auto.internal.search.AutoSearch;
import org.multimodal.auto.internal.search.Optimizer;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.benchmarks.measure.Searcher;
import org.multimodal.common.Technique;
import org.multimodal.common.internal.invariants.Invariants;
import org.multimodal.common.internal.run.Needs;

/** {@link Auto} with some of its parts. */
public final class Partial implements Searcher {
    private final Set<Part> parts;

    private Partial(Set<Part> parts) {
        this.parts = parts;
    }

    /** Returns the variant {@code without:part+part} or {@code only:part+part}. */
    public static Searcher of(String variant) {
        String[] halves = variant.split(":", 2);
        if (halves.length < 2 || !List.of("only", "without").contains(halves[0])) {
            throw new IllegalArgumentException(
                    "A variant must be auto, without:part+part or only:part+part, but was " + variant + ".");
        }
        EnumSet<Part> named = EnumSet.noneOf(Part.class);
        Stream.of(halves[1].split("\\+", -1)).map(Partial::part).forEach(named::add);
        return new Partial(halves[0].equals("only") ? named : EnumSet.complementOf(named));
    }

    private static Part part(String name) {
        List<Part> all = List.of(Part.values());
        List<String> names = all.stream()
                .map(part -> part.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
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
                : new Builder<>(engine, new Optimizer.Plan<>(space, invariants, parts), noisy);
    }

    private static final class Builder<G extends Gene<?, G>, C extends Comparable<? super C>>
            extends Technique.Builder<G, C, Builder<G, C>> {
        private final Optimizer.Plan<G> plan;
        private final boolean noisy;

        Builder(Engine<G, C> engine, Optimizer.Plan<G> plan, boolean noisy) {
            super(engine);
            this.plan = plan;
            this.noisy = noisy;
        }

        @Override
        public Technique<G, C> build() {
            return new Technique<G, C>(this, run -> new AutoSearch<>(run, plan, run.workers()), Needs.alone(noisy)) {};
        }
    }
}
