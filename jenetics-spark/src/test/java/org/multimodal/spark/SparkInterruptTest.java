package org.multimodal.spark;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Evaluator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.TaskCompletionListener;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SparkInterruptTest {
    private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";
    private static final AtomicInteger CALLS = new AtomicInteger();
    private static CompletableFuture<Void> started;
    private static CountDownLatch ended;
    private static CountDownLatch released;
    private JavaSparkContext spark;

    @BeforeEach
    void start() {
        CALLS.set(0);
        started = new CompletableFuture<>();
        ended = new CountDownLatch(1);
        released = new CountDownLatch(1);
    }

    @AfterEach
    void stop() {
        released.countDown();
        spark.close();
    }

    private static void begin() {
        CALLS.incrementAndGet();
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) context -> ended.countDown());
        started.complete(null);
    }

    private static int waitForRelease(int value) throws InterruptedException {
        released.await();
        return value;
    }

    private static void interruptAtTheFirstCall(Evaluator<DoubleGene, Integer> evaluator, int count)
            throws InterruptedException {
        started.thenRun(Thread.currentThread()::interrupt);

        assertThatThrownBy(() -> Points.evaluate(evaluator, count)).hasCauseInstanceOf(InterruptedException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(ended.await(20, SECONDS)).as("the task has ended").isTrue();
    }

    @Test
    void reachesAFitnessThatWaitsAndSparesTheOtherJobsOfTheGroup() throws InterruptedException, ExecutionException {
        spark = new JavaSparkContext(Loopback.conf("local[2,4]"));
        spark.setJobGroup("mine", "The user's jobs");
        Future<List<Integer>> other = spark.parallelize(List.of(7), 1)
                .map(SparkInterruptTest::waitForRelease)
                .collectAsync();

        interruptAtTheFirstCall(
                Points.evaluator(spark, k -> {
                    begin();
                    return waitForRelease(k);
                }),
                1);
        released.countDown();

        assertThat(other.get()).containsExactly(7);
        assertThat(CALLS).hasValue(1);
        assertThat(spark.getLocalProperty("spark.jobGroup.id")).isEqualTo("mine");
        assertThat(spark.getLocalProperty(INTERRUPT_ON_CANCEL)).isEqualTo("false");
    }

    @Test
    void aFitnessThatIgnoresItIsNotCalledAgain() throws InterruptedException {
        spark = new JavaSparkContext(Loopback.conf("local[1,4]"));

        interruptAtTheFirstCall(
                Points.evaluator(spark, k -> {
                    begin();
                    while (!TaskContext.get().isInterrupted()) {
                        LockSupport.parkNanos(1_000_000);
                    }
                    return k;
                }),
                40);

        assertThat(CALLS).hasValue(1);
        assertThat(spark.getLocalProperty(INTERRUPT_ON_CANCEL)).isNull();
    }

    @Test
    void aCallerThatIsInterruptedAlreadyStartsNoJob() {
        spark = new JavaSparkContext(Loopback.conf("local[1]"));
        Evaluator<DoubleGene, Integer> evaluator = Points.evaluator(spark, k -> k);
        Thread.currentThread().interrupt();

        assertThatThrownBy(() -> Points.evaluate(evaluator, 1)).hasCauseInstanceOf(InterruptedException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(spark.parallelize(List.of(7)).countAsync().jobIds()).containsExactly(0);
    }
}
