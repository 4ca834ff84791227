package org.multimodal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Evaluator;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Spark may try each task four times here, as on a cluster. */
class SparkFailureTest {
    private static final AtomicInteger CALLS = new AtomicInteger();
    private static JavaSparkContext spark;

    @BeforeAll
    static void start() {
        // Spark would otherwise answer an OutOfMemoryError that reaches it by ending this JVM.
        spark = new JavaSparkContext(Loopback.conf("local[2,4]").set("spark.executor.killOnFatalError.depth", "0"));
    }

    @AfterAll
    static void stop() {
        spark.close();
    }

    private static <C extends Comparable<? super C>> Throwable failureOfOneCall(Function<Integer, C> fitness) {
        CALLS.set(0);
        Evaluator<DoubleGene, C> evaluator = Points.evaluator(spark, k -> {
            CALLS.incrementAndGet();
            return fitness.call(k);
        });

        Throwable thrown =
                assertThatThrownBy(() -> Points.evaluate(evaluator, 1)).actual();
        assertThat(CALLS).hasValue(1);
        return thrown;
    }

    private static Function<Integer, Integer> throwing(Throwable failure) {
        return k -> {
            if (failure instanceof Error error) {
                throw error;
            }
            throw (Exception) failure;
        };
    }

    static List<Throwable> failures() {
        return List.of(
                new UnsatisfiedLinkError("no solver in java.library.path"),
                new NoClassDefFoundError("Solver"),
                new ExceptionInInitializerError("No licence."),
                new OutOfMemoryError("The mesh is too fine."),
                new InternalError("Broken."),
                new AssertionError("Negative mass."),
                new InterruptedException("Timed out."));
    }

    @ParameterizedTest
    @MethodSource("failures")
    void whateverTheFitnessThrowsIsTheCauseAndIsNotTriedAgain(Throwable failure) {
        assertThat(failureOfOneCall(throwing(failure)))
                .isInstanceOf(CompletionException.class)
                .hasCause(failure);
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void soIsTheExceptionWithWhichSparkEndsATask() {
        assertThat(failureOfOneCall(throwing(new TaskKilledException()))).isInstanceOf(TaskKilledException.class);
    }

    @Test
    void anInterruptFlagThatOneCallLeavesSetDoesNotReachTheNext() {
        Evaluator<DoubleGene, Boolean> evaluator = Points.evaluator(spark, k -> {
            boolean found = Thread.currentThread().isInterrupted();
            Thread.currentThread().interrupt();
            return found;
        });

        assertThat(Points.evaluate(evaluator, 24)).containsOnly(false);
    }

    private static final class Unwritable extends RuntimeException implements Comparable<Unwritable> {
        @Serial
        private static final long serialVersionUID = 1L;

        Unwritable() {
            super("Diverged.");
        }

        @Serial
        private void writeObject(ObjectOutputStream out) {
            throw new UnsupportedOperationException("Holds a native handle.");
        }

        @Override
        public int compareTo(Unwritable other) {
            return 0;
        }
    }

    @Test
    void aValueThatFailsToBeWrittenIsNotComputedAgain() {
        assertThat(failureOfOneCall(k -> new Unwritable())).hasMessage("Holds a native handle.");
    }

    @Test
    void anExceptionThatFailsToBeWrittenKeepsItsMessage() {
        assertThat(SparkFailureTest.<Integer>failureOfOneCall(k -> {
                    throw new Unwritable();
                }))
                .hasMessageContaining("Diverged.");
    }

    private static final class Unreadable extends RuntimeException {
        @Serial
        private static final long serialVersionUID = 1L;

        Unreadable() {
            super("Diverged.");
        }

        @Serial
        private void readObject(ObjectInputStream in) throws InvalidObjectException {
            throw new InvalidObjectException("Only an executor can read this.");
        }
    }

    @Test
    void anExceptionThatTheDriverCannotReadKeepsItsMessage() {
        assertThat(SparkFailureTest.<Integer>failureOfOneCall(k -> {
                    throw new Unreadable();
                }))
                .hasMessageContaining("Diverged.");
    }
}
