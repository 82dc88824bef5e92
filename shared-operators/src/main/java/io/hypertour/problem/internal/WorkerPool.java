package io.hypertour.problem.internal;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * The threads of one search, which run batches of independent jobs. The calling thread is one of them and the only one
 * that polls the stop signal. The others are daemons that end after a second without work, so a search needs no
 * closing.
 */
public final class WorkerPool {
    private static final long POLL_NANOS = 50_000;
    private static final int SPINS = 2_000;

    /** One of several jobs whose results must not depend on which worker does them, or when. */
    public interface IndexedJob {
        void run(int index, int worker, BooleanSupplier stop);
    }

    private final int size;
    private final ThreadPoolExecutor helpers;
    private final Queue<Thread> threads = new ConcurrentLinkedQueue<>();

    public WorkerPool(int size) {
        this.size = size;
        int others = Math.max(1, size - 1);
        helpers = new ThreadPoolExecutor(others, others, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
            Thread thread = new Thread(work, "hypertour-search");
            thread.setDaemon(true);
            threads.removeIf(earlier -> earlier.getState() == Thread.State.TERMINATED);
            threads.add(thread);
            return thread;
        });
        helpers.allowCoreThreadTimeOut(true);
    }

    public int size() {
        return size;
    }

    /** Runs jobs 0 to count − 1 and waits for them. After the stop signal, those not yet begun are left out. */
    public void run(int count, IndexedJob job, BooleanSupplier stop) {
        JobBatch batch = new JobBatch(count, job, stop);
        for (int worker = 1; worker < Math.min(size, count); worker++) {
            int helper = worker;
            helpers.execute(() -> batch.work(helper, () -> batch.stopped));
        }
        batch.work(0, batch::poll);
        // Helpers that have not begun by now would find nothing left.
        helpers.getQueue().clear();
        batch.await();
    }

    /** Ends the other threads now and waits for that. No batch may be running, and none may follow. */
    public void shutDown() {
        helpers.shutdown();
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                LockSupport.parkNanos(POLL_NANOS);
            }
        }
    }

    private static final class JobBatch {
        private final int count;
        private final IndexedJob job;
        private final BooleanSupplier stop;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger ended = new AtomicInteger();
        private final AtomicReference<Throwable> failure = new AtomicReference<>();
        private volatile boolean stopped;

        JobBatch(int count, IndexedJob job, BooleanSupplier stop) {
            this.count = count;
            this.job = job;
            this.stop = stop;
        }

        boolean poll() {
            if (!stopped && stop.getAsBoolean()) {
                stopped = true;
            }
            return stopped;
        }

        void work(int worker, BooleanSupplier signal) {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    if (!signal.getAsBoolean()) {
                        job.run(index, worker, signal);
                    }
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                    stopped = true;
                } finally {
                    ended.incrementAndGet();
                }
            }
        }

        void await() {
            for (int turn = 0; ended.get() < count; turn++) {
                if (turn < SPINS) {
                    Thread.onSpinWait();
                } else {
                    poll();
                    LockSupport.parkNanos(POLL_NANOS);
                }
            }
            Throwable thrown = failure.get();
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
            if (thrown instanceof Error error) {
                throw error;
            }
        }
    }
}
