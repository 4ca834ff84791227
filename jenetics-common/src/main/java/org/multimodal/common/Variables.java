package org.multimodal.common;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.InvertibleCodec;
import io.jenetics.util.Factory;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Require;
import org.multimodal.common.internal.variables.Declaration;
import org.multimodal.common.internal.variables.Grid;
import org.multimodal.common.internal.variables.Scale;
import org.multimodal.common.internal.variables.Schema;

/**
 * A codec for named variables of mixed kinds, which are read back with their own types:
 *
 * <pre>{@code
 * Variable<Double> rate = Variables.logReal("rate", 1e-5, 1);
 * Variable<Integer> depth = Variables.whole("depth", 1, 12);
 * Variable<Kernel> kernel = Variables.oneOf("kernel", List.of(Kernel.values()));
 * Variable<Double> gamma = Variables.logReal("gamma", 1e-5, 10).onlyIf(kernel, Kernel.RBF);
 * Variables variables = Variables.of(rate, depth, kernel, gamma);
 *
 * Engine<DoubleGene, Double> engine = Engine.builder(
 *         (Values values) -> train(values.get(rate), values.get(depth), values.get(kernel), values.get(gamma)),
 *         variables)
 *     .minimizing()
 *     .build();
 * Values best = variables.decode(Auto.builder(engine).evaluations(500).build().run().best().genotype());
 * }</pre>
 *
 * <p>Each variable is one {@link DoubleGene}, so a plain engine and its stock alterers work too. {@code Auto} sees
 * which are whole numbers and which are choices, and journals and reports show the names and the values.
 */
public final class Variables implements InvertibleCodec<Variables.Values, DoubleGene> {
    private final Schema schema;

    private Variables(Schema schema) {
        this.schema = schema;
    }

    /**
     * {@return the codec of some variables}
     *
     * @param variables at least one, with names that differ in more than case, spaces and punctuation
     * @throws IllegalArgumentException if there is none, if two have one name, or if one has a condition that names a
     *     variable which is not among them, depends on itself or can never hold
     */
    public static Variables of(Variable<?>... variables) {
        return new Variables(new Schema(
                Arrays.stream(variables).map(variable -> variable.declaration).toList()));
    }

    /**
     * {@return a real variable}
     *
     * @param name its name
     * @param min its least value
     * @param max its upper bound; if that is min, the variable is pinned to it
     */
    public static Variable<Double> real(String name, double min, double max) {
        return number(Scale.ofRange(name, Scale.Kind.REAL, min, max));
    }

    /**
     * {@return a real variable that is searched by its order of magnitude}
     *
     * @param name its name
     * @param min its least value, above zero
     * @param max its upper bound; if that is min, the variable is pinned to it
     */
    public static Variable<Double> logReal(String name, double min, double max) {
        return number(Scale.ofRange(name, Scale.Kind.LOG, min, max));
    }

    /**
     * {@return a whole number whose neighbours are alike, such as a count}
     *
     * @param name its name
     * @param min its least value
     * @param max its greatest value, which is included
     */
    public static Variable<Integer> whole(String name, int min, int max) {
        return number(Scale.ofRange(name, Scale.Kind.WHOLE, min, max));
    }

    /**
     * {@return a whole number that is searched by its order of magnitude, such as the size of a batch}
     *
     * @param name its name
     * @param min its least value, at least 1
     * @param max its greatest value, which is included
     */
    public static Variable<Integer> logWhole(String name, int min, int max) {
        return number(Scale.ofRange(name, Scale.Kind.LOG_WHOLE, min, max));
    }

    /**
     * {@return a number that goes up in equal steps} Its values are the decimals that one would write, of up to 15
     * digits: three steps of 0.1 give 0.3.
     *
     * @param name its name
     * @param min its least value
     * @param max its upper bound, which is included if a whole number of steps leads there
     * @param step the distance between two values, above zero
     */
    public static Variable<Double> stepped(String name, double min, double max, double step) {
        return number(Scale.ofSteps(name, min, max, step));
    }

    private static <T> Variable<T> number(Scale scale) {
        return new Variable<>(Declaration.of(scale), List.of());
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
        return new Variable<>(Declaration.of(Scale.ofOptions(name, Scale.Kind.CHOICE, options)), List.copyOf(options));
    }

    /**
     * {@return a choice whose neighbours are alike, such as the sizes in a catalogue}
     *
     * @param name its name
     * @param options at least one, in their order, and none null. Journals and reports show their {@code toString()}.
     * @param <T> their type
     */
    public static <T> Variable<T> ordered(String name, List<? extends T> options) {
        return new Variable<>(Declaration.of(Scale.ofOptions(name, Scale.Kind.ORDERED, options)), List.copyOf(options));
    }

    /**
     * {@return the middle of each range and ordered choice, and the first option of any other choice} Make a guess from
     * it with {@code with}.
     */
    public Values defaults() {
        double[] defaults = schema.defaults();
        return new Values(schema, defaults, defaults);
    }

    @Override
    public Factory<Genotype<DoubleGene>> encoding() {
        return encode(defaults());
    }

    @Override
    public Function<Genotype<DoubleGene>, Values> decoder() {
        return genotype -> {
            double[] numbers = schema.decode(genotype);
            return new Values(schema, numbers, numbers);
        };
    }

    @Override
    public Function<Values, Genotype<DoubleGene>> encoder() {
        return values -> schema.encode(values.schema, values.numbers);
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
        private static final long serialVersionUID = 2L;

        private final Declaration declaration;

        @SuppressWarnings("serial") // It is serialisable if the options are.
        private final List<T> options;

        private Variable(Declaration declaration, List<T> options) {
            this.declaration = declaration;
            this.options = options;
        }

        /**
         * {@return a copy of this variable that is active only while another is active and has one of some values}
         * Otherwise it is idle: it reads as its {@linkplain Variables#defaults() default}, and is empty in journals,
         * tables and reports. If this is called again, all the conditions must hold.
         *
         * @param parent a choice, a whole number or a stepped variable of the same codec
         * @param values at least one of the parent's values
         * @param <P> their type
         */
        @SafeVarargs
        public final <P> Variable<T> onlyIf(Variable<P> parent, P... values) {
            List<Double> numbers = new ArrayList<>();
            for (P value : values) {
                numbers.add(parent.number(value, "The value of " + parent + " that " + this + " needs"));
            }
            return new Variable<>(declaration.onlyIf(parent.scale(), numbers), options);
        }

        private Scale scale() {
            return declaration.scale();
        }

        @SuppressWarnings("unchecked") // The factory of each kind has fixed T to this class.
        private T value(double number) {
            return switch (scale().kind()) {
                case CHOICE, ORDERED -> options.get((int) number);
                case WHOLE, LOG_WHOLE -> (T) Integer.valueOf((int) number);
                case REAL, LOG, STEPPED -> (T) Double.valueOf(scale().amount(number));
            };
        }

        private double number(@Nullable T value, String subject) {
            Scale scale = scale();
            Grid grid = scale.grid();
            double number = value instanceof Number given ? given.doubleValue() : Double.NaN;
            String allowed = "between " + scale.text(scale.min()) + " and " + scale.text(scale.max());
            if (!options.isEmpty()) {
                number = value == null ? -1 : options.indexOf(value);
                allowed = "one of " + options;
            } else if (grid != null) {
                number = (double) grid.indexOf(number);
                allowed = grid.toString();
            }
            Require.that(number >= scale.min() && number <= scale.max(), subject, String.valueOf(value), allowed);
            return number;
        }

        /** Returns the name. */
        @Override
        public String toString() {
            return scale().name();
        }
    }

    /**
     * A value for each variable. It is immutable and serialisable. Idle variables play no part in {@code equals}, and
     * {@code toString} leaves them out.
     *
     * @serial exclude
     */
    @SuppressWarnings("InvalidBlockTag") // Javadoc needs @serial to leave out the form, which has internal types.
    public static final class Values implements Serializable {
        @Serial
        private static final long serialVersionUID = 2L;

        private final Schema schema;

        /** The values as they were set, so that the order of several calls of {@code with} does not matter. */
        private final double[] given;

        /** The same with the idle variables at their defaults. */
        private final double[] numbers;

        private Values(Schema schema, double[] given, double[] numbers) {
            this.schema = schema;
            this.given = given;
            this.numbers = numbers;
        }

        /**
         * {@return the value of a variable, or its default if it is idle}
         *
         * @param variable one of the codec's
         * @param <T> its type
         */
        public <T> T get(Variable<T> variable) {
            return variable.value(numbers[schema.positionOf(variable.scale())]);
        }

        /**
         * {@return a copy with one value changed} The value of an idle variable shows once a further call makes it
         * active.
         *
         * @param variable one of the codec's
         * @param value within its range, or one of its options
         * @param <T> its type
         */
        public <T> Values with(Variable<T> variable, T value) {
            double[] changed = given.clone();
            changed[schema.positionOf(variable.scale())] = variable.number(value, variable.toString());
            return new Values(schema, changed, schema.canonical(changed));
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
            return schema.text(numbers);
        }
    }
}
