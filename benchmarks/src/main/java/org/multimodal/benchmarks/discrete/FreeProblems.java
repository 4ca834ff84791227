package org.multimodal.benchmarks.discrete;

import io.jenetics.util.IntRange;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Problems on trees, on grammars and on lists of varying length. Programs are lists of symbols in prefix order. */
public final class FreeProblems {
    private static final long BUDGET = 5000;

    /** The most that one case adds to the error of a regression. An empty program has it in every case. */
    private static final double WORST_ERROR = 100;

    /** The symbols are +, -, *, x, 1, y and 2. */
    private static final String ARITHMETIC = """
            <expr> ::= <op> <expr> <expr> | <op> <var> <expr> | <var> | <const>
            <op> ::= '0' | '1' | '2'
            <var> ::= '3' | '5'
            <const> ::= '4' | '6'
            """;

    /** The symbols are and, or, not, if, and then the inputs. */
    private static final String LOGIC = """
            <expr> ::= <op> <expr> <expr> | '2' <input> | '3' <input> <expr> <expr> | <input>
            <op> ::= '0' | '1'
            <input> ::= '4' | '5' | '6' | '7' | '8' | '9' | '10'
            """;

    private static final Language GATES = new Language(List.of(2, 2, 1, 3), 11);

    private static final int WIRES = 6;

    private FreeProblems() {}

    public static List<DiscreteProblem> all() {
        return List.of(sextic(), multiplexer(), surface(), majority(), sortingNetwork(), supersequence());
    }

    /** Koza's sextic polynomial, at points where the arithmetic is exact. */
    static DiscreteProblem sextic() {
        return problem(
                "Tree: sextic polynomial",
                FreeEncodings.tree(new Language(List.of(2, 2, 2), 2)),
                regression((x, y) -> x * x * (x * x - 1) * (x * x - 1)),
                0);
    }

    /** Koza's multiplexer of three address bits and eight data bits. */
    static DiscreteProblem multiplexer() {
        return problem(
                "Tree: 11-multiplexer",
                FreeEncodings.tree(GATES),
                wrongCases(11, bits -> ((bits >> (3 + (bits & 7))) & 1) == 1),
                0);
    }

    static DiscreteProblem surface() {
        return problem(
                "Grammar: cubic surface",
                FreeEncodings.codonsByRule(ARITHMETIC),
                regression((x, y) -> x * x * y + y * y - 2 * x + 1),
                0);
    }

    static DiscreteProblem majority() {
        return problem(
                "Grammar: majority of 7",
                FreeEncodings.codons(LOGIC),
                wrongCases(7, bits -> Integer.bitCount(bits) > 3),
                0);
    }

    /** Comparators that sort six wires. Twelve are needed, and an unsorted input costs more than mending it would. */
    static DiscreteProblem sortingNetwork() {
        int[][] pairs = IntStream.range(0, WIRES * WIRES)
                .filter(k -> k / WIRES < k % WIRES)
                .mapToObj(k -> new int[] {k / WIRES, k % WIRES})
                .toArray(int[][]::new);
        long[] inputs = IntStream.range(0, WIRES).mapToLong(i -> column(0, i)).toArray();
        return problem(
                "Varying length: sorting network",
                FreeEncodings.list(pairs.length, IntRange.of(8, 31)),
                x -> x.length + 4 * unsorted(x, pairs, inputs.clone()),
                12);
    }

    private static int unsorted(int[] comparators, int[][] pairs, long[] wires) {
        for (int comparator : comparators) {
            int[] pair = pairs[comparator];
            long lesser = wires[pair[0]] & wires[pair[1]];
            wires[pair[1]] |= wires[pair[0]];
            wires[pair[0]] = lesser;
        }
        long wrong = 0;
        for (int i = 1; i < wires.length; i++) {
            wrong |= wires[i - 1] & ~wires[i];
        }
        return Long.bitCount(wrong);
    }

    /** A short word that holds eight words as subsequences. A letter that is left over costs 2. */
    static DiscreteProblem supersequence() {
        Random random = new Random(7);
        List<int[]> words = Stream.generate(
                        () -> IntStream.range(0, 15).map(i -> random.nextInt(4)).toArray())
                .limit(8)
                .toList();
        return problem(
                "Varying length: supersequence",
                FreeEncodings.list(4, IntRange.of(15, 61)),
                x -> x.length
                        + 2 * words.stream().mapToInt(word -> leftOver(word, x)).sum(),
                Double.NaN);
    }

    private static int leftOver(int[] word, int[] letters) {
        int matched = 0;
        for (int letter : letters) {
            matched += matched < word.length && word[matched] == letter ? 1 : 0;
        }
        return word.length - matched;
    }

    private static DiscreteProblem problem(
            String name, Encoding encoding, ToDoubleFunction<int[]> cost, double optimum) {
        return new DiscreteProblem(name, DiscreteProblem.Kind.FREE, 0, 0, encoding, cost, optimum, BUDGET);
    }

    private static ToDoubleFunction<int[]> regression(DoubleBinaryOperator wanted) {
        return program -> IntStream.range(0, 25)
                .mapToDouble(k -> {
                    double x = (k - 12) / 8.0;
                    double y = (7 * k % 25 - 12) / 8.0;
                    double error = Math.abs(calculate(program, x, y) - wanted.applyAsDouble(x, y));
                    return error < WORST_ERROR ? error : WORST_ERROR;
                })
                .sum();
    }

    private static double calculate(int[] program, double x, double y) {
        double[] terminals = {x, 1, y, 2};
        double[] stack = new double[program.length];
        int top = -1;
        for (int i = program.length - 1; i >= 0; i--) {
            top += program[i] < 3 ? -1 : 1;
            stack[top] = switch (program[i]) {
                case 0 -> stack[top + 1] + stack[top];
                case 1 -> stack[top + 1] - stack[top];
                case 2 -> stack[top + 1] * stack[top];
                default -> terminals[program[i] - 3];
            };
        }
        return top < 0 ? Double.NaN : stack[0];
    }

    /** Counts the wrong rows of a truth table, 64 at a time. An empty program has all of them wrong. */
    private static ToDoubleFunction<int[]> wrongCases(int inputs, IntPredicate wanted) {
        long[][] columns = IntStream.range(0, 1 << (inputs - 6))
                .mapToObj(block -> IntStream.range(0, inputs)
                        .mapToLong(input -> column(block, input))
                        .toArray())
                .toArray(long[][]::new);
        long[] outputs = IntStream.range(0, columns.length)
                .mapToLong(block -> rows(block, wanted))
                .toArray();
        return program -> program.length == 0
                ? 1 << inputs
                : IntStream.range(0, columns.length)
                        .map(block -> Long.bitCount(decide(program, columns[block]) ^ outputs[block]))
                        .sum();
    }

    private static long column(int block, int input) {
        return rows(block, bits -> ((bits >> input) & 1) == 1);
    }

    private static long rows(int block, IntPredicate holds) {
        return IntStream.range(0, Long.SIZE)
                .filter(row -> holds.test(block * Long.SIZE + row))
                .mapToLong(row -> 1L << row)
                .sum();
    }

    private static long decide(int[] program, long[] inputs) {
        long[] stack = new long[program.length];
        int top = -1;
        for (int i = program.length - 1; i >= 0; i--) {
            int symbol = program[i];
            long value = switch (symbol) {
                case 0 -> stack[top] & stack[top - 1];
                case 1 -> stack[top] | stack[top - 1];
                case 2 -> ~stack[top];
                case 3 -> (stack[top] & stack[top - 1]) | (~stack[top] & stack[top - 2]);
                default -> inputs[symbol - 4];
            };
            top += 1 - GATES.arity(symbol);
            stack[top] = value;
        }
        return stack[0];
    }
}
