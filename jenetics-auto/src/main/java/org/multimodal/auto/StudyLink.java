package org.multimodal.auto;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Codec;
import io.jenetics.engine.InvertibleCodec;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.study.Desk;
import org.multimodal.common.Outcome;
import org.multimodal.common.internal.run.RunOutcome;

/** Turns the genotypes of a desk into the values of a study, which hides the gene type. */
record StudyLink<T, G extends Gene<?, G>, C extends Comparable<? super C>>(Codec<T, G> codec, Desk<G, C> desk) {

    /** Opens a study, given the name of its journal. The options are made once the codec is known to be supported. */
    static <T, G extends Gene<?, G>, C extends Comparable<? super C>> StudyLink<T, G, C> open(
            Codec<T, G> codec, Supplier<Desk.Options<G, C>> options, String journal) {
        Space<G> space = Space.of(codec.encoding());
        if (space == null) {
            throw new IllegalArgumentException("A study needs a genotype of a fixed shape, with up to 100,000"
                    + " numbers, bits, characters or items of permutations.");
        }
        Desk.Options<G, C> given = options.get();
        return Desk.explained(
                () -> new StudyLink<>(codec, new Desk<>(given, space)),
                journal,
                () -> RunOutcome.<G, C>failed(List.of(), 0, 0));
    }

    List<Study.Trial<T>> trials(Function<Desk<G, C>, Map<Long, Genotype<G>>> request) {
        return request.apply(desk).entrySet().stream()
                .<Study.Trial<T>>map(trial -> new Asked<>(trial.getKey(), codec.decode(trial.getValue())))
                .toList();
    }

    List<Study.Trial<T>> ask(int count) {
        return trials(own -> own.ask(count));
    }

    List<Study.Trial<T>> pending() {
        return trials(Desk::pending);
    }

    Study.Trial<T> add(T value) {
        if (!(codec instanceof InvertibleCodec<T, G> invertible)) {
            throw new IllegalArgumentException(
                    "add needs an InvertibleCodec. With another one, use a row of a table and tellFrom.");
        }
        return new Asked<>(desk.add(invertible.encode(value)), value);
    }

    List<Study.Result<T, C>> results(Function<Outcome<G, C>, List<Phenotype<G, C>>> members) {
        Outcome<G, C> outcome = desk.outcome();
        return members.apply(outcome).stream()
                .<Study.Result<T, C>>map(member ->
                        new Told<>(codec.decode(member.genotype()), member.fitness(), outcome.standardError()))
                .toList();
    }

    private record Asked<T>(long number, T value) implements Study.Trial<T> {
        @Override
        public String toString() {
            return "Trial " + number + ": " + value;
        }
    }

    private record Told<T, C>(T value, C fitness, double standardError) implements Study.Result<T, C> {}
}
