package org.multimodal.common.internal.util;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A pool that can wait until all of its threads have died. A stream does that after every result, so threads must be
 * cheap: one is started or woken only by another that finds tasks left, and quick tasks are done by a few.
 */
public final class Threads {

    private final String name;
    private final int count;
    private final List<Thread> started = new ArrayList<>();
    private final Queue<Task> tasks =
            new PriorityQueue<>(Comparator.comparingLong(Task::rank).thenComparingLong(Task::number));
    private final Lock lock = new ReentrantLock();
    private final Condition called = lock.newCondition();

    private long submitted;
    private int idle;

    /** Whether a thread is on its way to the queue. */
    private boolean coming;

    private boolean closing;

    private record Task(long rank, long number, Runnable work) {}

    public Threads(String name, int count) {
        this.name = name;
        this.count = count;
    }

    /**
     * Runs tasks, which must not throw, as threads become free. Ranks count up from the first. The lowest go first.
     */
    public void submit(long firstRank, List<Runnable> work) {
        lock.lock();
        try {
            for (int k = 0; k < work.size(); k++) {
                tasks.add(new Task(firstRank + k, submitted++, work.get(k)));
            }

            callAThread();
        } finally {
            lock.unlock();
        }
    }

    private void callAThread() {
        if (coming || tasks.isEmpty()) {
            return;
        }
        if (idle > 0) {
            called.signal();
            coming = true;
        } else if (started.size() < count) {
            Thread thread = new Thread(this::work, "jenetics-multimodal-" + name + "-" + (started.size() + 1));
            thread.setDaemon(true);
            thread.start();
            started.add(thread);
            coming = true;
        }
    }

    private void work() {
        for (Task task = take(true); task != null; task = take(false)) {
            task.work().run();
        }
    }

    private @Nullable Task take(boolean isNew) {
        lock.lock();
        try {
            coming &= !isNew;
            while (tasks.isEmpty() && !closing) {
                idle++;
                called.awaitUninterruptibly();
                idle--;
                coming = false;
            }
            Task task = tasks.poll();
            callAThread();
            // An interrupt that was meant for the last task must not hit the next.
            Thread.interrupted();
            return task;
        } finally {
            lock.unlock();
        }
    }

    public void interrupt() {
        lock.lock();
        try {
            started.forEach(Thread::interrupt);
        } finally {
            lock.unlock();
        }
    }

    /** Waits, even through an interrupt, until all tasks are done and the threads have died. */
    public void join() {
        boolean interrupted = Thread.interrupted();
        for (Thread thread = nextAlive(); thread != null; thread = nextAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private @Nullable Thread nextAlive() {
        lock.lock();
        try {
            started.removeIf(thread -> !thread.isAlive());
            closing = !started.isEmpty();
            called.signalAll();
            return closing ? started.get(0) : null;
        } finally {
            lock.unlock();
        }
    }
}
