package org.multimodal.common;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.InvertibleCodec;
import io.jenetics.util.Factory;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Require;
import org.multimodal.common.internal.variables.NamedChromosome;
import org.multimodal.common.internal.variables.Scale;

/**
 * A codec for named variables of mixed kinds, which are read back with their own types:
 *
 * <pre>{@code
 * Variable<Double> rate = Variables.logReal("rate", 1e-5, 1);
 * Variable<Integer> depth = Variables.whole("depth", 1, 12);
 * Variable<Kernel> kernel = Variables.oneOf("kernel", List.of(Kernel.values()));
 * Variables variables = Variables.of(rate, depth, kernel);
 *
 * Engine<DoubleGene, Double> engine = Engine.builder(
 *         (Values values) -> train(values.get(rate), values.get(depth), values.get(kernel)), variables)
 *     .minimizing()
 *     .build();
 * Values best = variables.decode(Auto.builder(engine).evaluations(500).build().run().best().genotype());
 * }</pre>
 *
 * <p>Each variable is one {@link DoubleGene}, so a plain engine and its stock alterers work too. {@code Auto} sees
 * which are whole numbers and which are choices, and journals and reports show the names and the values.
 */
public final class Variables implements InvertibleCodec<Variables.Values, DoubleGene> {
    private final List<Variable<?>> variables;
    private final Map<String, Integer> places;

    private Variables(List<Variable<?>> variables) {
        this.variables = variables;
        this.places = placesOf(variables);
    }

    private static Map<String, Integer> placesOf(List<Variable<?>> variables) {
        Map<String, Integer> places = new HashMap<>();
        variables.forEach(variable -> places.put(variable.scale.name(), places.size()));
        return places;
    }

    /**
     * {@return the codec of some variables}
     *
     * @param variables at least one, with names that differ in more than case, spaces and punctuation
     * @throws IllegalArgumentException if there is none, or two have one name
     */
    public static Variables of(Variable<?>... variables) {
        Require.atLeast("The number of variables", variables.length, 1);
        Set<String> names = new HashSet<>();
        for (Variable<?> variable : variables) {
            Require.that(
                    names.add(Scale.key(variable.toString())), "The name of a variable", variable, "unlike the others");
        }
        return new Variables(List.of(variables));
    }

    /**
     * {@return a real variable}
     *
     * @param name its name
     * @param min its least value
     * @param max its upper bound; if that is min, the variable is pinned to it
     */
    public static Variable<Double> real(String name, double min, double max) {
        Require.that(
                min <= max && Double.isFinite(max - min),
                "The range of " + name,
                min + " to " + max,
                "finite and not empty");
        return new Variable<>(new Scale(name, Scale.Kind.REAL, min, max, List.of()), List.of());
    }

    /**
     * {@return a real variable that is searched by its order of magnitude}
     *
     * @param name its name
     * @param min its least value, above zero
     * @param max its upper bound; if that is min, the variable is pinned to it
     */
    public static Variable<Double> logReal(String name, double min, double max) {
        Require.that(
                min > 0 && min <= max && Double.isFinite(max),
                "The range of " + name,
                min + " to " + max,
                "positive, finite and not empty");
        return new Variable<>(new Scale(name, Scale.Kind.LOG, min, max, List.of()), List.of());
    }

    /**
     * {@return a whole number whose neighbours are alike, such as a count}
     *
     * @param name its name
     * @param min its least value
     * @param max its greatest value, which is included
     */
    public static Variable<Integer> whole(String name, int min, int max) {
        Require.that(min <= max, "The range of " + name, min + " to " + max, "not empty");
        return new Variable<>(new Scale(name, Scale.Kind.WHOLE, min, max, List.of()), List.of());
    }

    /**
     * {@return a variable that is true or false}
     *
     * @param name its name
     */
    public static Variable<Boolean> yesOrNo(String name) {
        return oneOf(name, List.of(false, true));
    }

    /**
     * {@return a choice among objects that have no order}
     *
     * @param name its name
     * @param options at least one, and none null. Journals and reports show their {@code toString()}.
     * @param <T> their type
     */
    public static <T> Variable<T> oneOf(String name, List<? extends T> options) {
        Require.atLeast("The number of options of " + name, options.size(), 1);
        int number = 0;
        for (T option : options) {
            number++;
            Require.that(
                    option != null,
                    "Option " + number + " of " + name,
                    "null",
                    "an object, such as Optional.empty() or \"none\"");
        }
        return new Variable<>(
                new Scale(name, Scale.Kind.CHOICE, 0, options.size() - 1, Scale.labelsOf(options)),
                List.copyOf(options));
    }

    /**
     * {@return the middle of each range and the first option of each choice} Make a guess from it with {@code with}.
     */
    public Values defaults() {
        return new Values(
                variables,
                places,
                variables.stream()
                        .map(variable -> variable.scale)
                        .mapToDouble(Scale::middle)
                        .toArray());
    }

    @Override
    public Factory<Genotype<DoubleGene>> encoding() {
        return encode(defaults());
    }

    @Override
    public Function<Genotype<DoubleGene>, Values> decoder() {
        return genotype -> {
            Require.that(
                    genotype.length() == variables.size(),
                    "The number of chromosomes",
                    genotype.length(),
                    "that of the variables, " + variables.size());
            return new Values(
                    variables,
                    places,
                    IntStream.range(0, variables.size())
                            .mapToDouble(i -> variables
                                    .get(i)
                                    .scale
                                    .value(genotype.get(i).gene().doubleValue()))
                            .toArray());
        };
    }

    @Override
    public Function<Values, Genotype<DoubleGene>> encoder() {
        return values -> Genotype.of(variables.stream()
                .map(variable -> new NamedChromosome(
                        variable.scale, variable.scale.gene(values.numbers[values.indexOf(variable)])))
                .toList());
    }

    /**
     * One variable, which is also the key to its value.
     *
     * @param <T> the type of its value
     * @serial exclude
     */
    @SuppressWarnings("InvalidBlockTag") // Javadoc needs @serial to leave out the form, which has internal types.
    public static final class Variable<T> implements Serializable {
        @Serial
        private static final long serialVersionUID = 1L;

        private final Scale scale;

        @SuppressWarnings("serial") // It is serialisable if the options are.
        private final List<T> options;

        private Variable(Scale scale, List<T> options) {
            Require.that(
                    !Scale.key(scale.name()).isEmpty() && scale.name().chars().noneMatch(Character::isISOControl),
                    "The name of a variable",
                    '"' + scale.name() + '"',
                    "one line with a letter or a digit");
            this.scale = scale;
            this.options = options;
        }

        @SuppressWarnings("unchecked") // The factory of each kind has fixed T to this class.
        private T value(double number) {
            return switch (scale.kind()) {
                case CHOICE -> options.get((int) number);
                case WHOLE -> (T) Integer.valueOf((int) number);
                case REAL, LOG -> (T) Double.valueOf(number);
            };
        }

        private double number(T value) {
            double number = scale.kind() == Scale.Kind.CHOICE ? options.indexOf(value) : ((Number) value).doubleValue();
            Require.that(
                    number >= scale.min() && number <= scale.max(),
                    scale.name(),
                    value,
                    options.isEmpty()
                            ? "between " + scale.text(scale.min()) + " and " + scale.text(scale.max())
                            : "one of " + options);
            return number;
        }

        /** Returns the name. */
        @Override
        public String toString() {
            return scale.name();
        }
    }

    /**
     * A value for each variable. It is immutable, and serialisable if the options are.
     *
     * @serial exclude
     */
    @SuppressWarnings("InvalidBlockTag") // Javadoc needs @serial to leave out the form, which has internal types.
    public static final class Values implements Serializable {
        @Serial
        private static final long serialVersionUID = 1L;

        @SuppressWarnings("serial") // It is one of the JDK's lists.
        private final List<Variable<?>> variables;

        private final double[] numbers;

        /** The codec's index of names. A copy that has travelled builds its own. */
        private transient volatile @Nullable Map<String, Integer> places;

        private Values(List<Variable<?>> variables, @Nullable Map<String, Integer> places, double[] numbers) {
            this.places = places;
            this.variables = variables;
            this.numbers = numbers;
        }

        /**
         * {@return the value of a variable}
         *
         * @param variable one of the codec's
         * @param <T> its type
         */
        public <T> T get(Variable<T> variable) {
            return variable.value(numbers[indexOf(variable)]);
        }

        /**
         * {@return a copy with one value changed}
         *
         * @param variable one of the codec's
         * @param value within its range, or one of its options
         * @param <T> its type
         */
        public <T> Values with(Variable<T> variable, T value) {
            double[] changed = numbers.clone();
            changed[indexOf(variable)] = variable.number(value);
            return new Values(variables, places, changed);
        }

        /** A fitness that has travelled to another JVM holds copies of the variables, so they are compared by value. */
        private int indexOf(Variable<?> variable) {
            Map<String, Integer> index = places;
            if (index == null) {
                index = placesOf(variables);
                places = index;
            }
            Integer place = index.get(variable.scale.name());
            if (place != null && variables.get(place).scale.equals(variable.scale)) {
                return place;
            }
            throw Require.violation("The variable", variable, "one of " + variables);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Values values
                    && Arrays.equals(numbers, values.numbers)
                    && toString().equals(values.toString());
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(numbers);
        }

        @Override
        public String toString() {
            return IntStream.range(0, numbers.length)
                    .mapToObj(
                            i -> variables.get(i) + "=" + variables.get(i).scale.text(numbers[i]))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
    }
}
