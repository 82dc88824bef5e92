package io.hypertour.jenetics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Shares the calls of a slow function with an executor's idle threads, and learns how many there are. The caller works
 * too and never waits for a call that has not begun, so it may itself run on the executor. Thread-safe.
 */
final class SharedCalls {

    /** A faster call does not repay waking a thread. */
    private static final long SLOW_NANOS = 200_000;

    /** This many slow calls in a row are no pause of the garbage collector. */
    private static final int SLOW_CALLS = 2;

    /** The batches before one more thread is tried again, after a try in vain and after losing a thread. */
    private static final int LONG_WAIT = 100;

    private static final int SHORT_WAIT = 2;

    private final Executor executor;
    private final int mostThreads;
    private int slowCalls;
    private int threads = 1;
    private int wait;

    SharedCalls(Executor executor, int mostThreads) {
        this.executor = executor;
        this.mostThreads = mostThreads;
    }

    /** How many calls the next batch should have. */
    synchronized int width() {
        if (slowCalls < SLOW_CALLS) {
            return 1;
        }
        return wait == 0 ? Math.min(mostThreads, threads + 1) : threads;
    }

    <T, R> List<R> map(List<T> inputs, Function<? super T, ? extends R> function) {
        int asked = Math.min(inputs.size(), width());
        List<R> results = new ArrayList<>(inputs.size());
        if (asked > 1) {
            learn(asked, share(inputs, function, asked, results));
        } else {
            inputs.forEach(input -> results.add(timed(input, function)));
            learn(1, 1);
        }
        return results;
    }

    /** Returns how many threads took part. */
    private <T, R> int share(List<T> inputs, Function<? super T, ? extends R> function, int asked, List<R> results) {
        List<CompletableFuture<R>> futures =
                Stream.generate(CompletableFuture<R>::new).limit(inputs.size()).toList();
        AtomicInteger next = new AtomicInteger();
        AtomicInteger workers = new AtomicInteger();
        Runnable work = () -> {
            int index = next.getAndIncrement();
            workers.addAndGet(index < inputs.size() ? 1 : 0);
            for (; index < inputs.size(); index = next.getAndIncrement()) {
                try {
                    futures.get(index).complete(timed(inputs.get(index), function));
                } catch (RuntimeException | Error e) {
                    futures.get(index).completeExceptionally(new CompletionException(e));
                }
            }
        };
        int helpers = 0;
        while (helpers < asked - 1 && submit(work)) {
            helpers++;
        }
        work.run();
        futures.forEach(future -> results.add(join(future)));
        return workers.get();
    }

    private boolean submit(Runnable work) {
        try {
            executor.execute(work);
            return true;
        } catch (RejectedExecutionException e) {
            return false;
        }
    }

    private <T, R> R timed(T input, Function<? super T, ? extends R> function) {
        long start = System.nanoTime();
        R result = function.apply(input);
        boolean slow = System.nanoTime() - start > SLOW_NANOS;
        synchronized (this) {
            slowCalls = slow ? Math.min(SLOW_CALLS, slowCalls + 1) : 0;
        }
        return result;
    }

    private synchronized void learn(int asked, int workers) {
        if (workers < asked) {
            wait = workers < threads ? SHORT_WAIT : LONG_WAIT;
            threads = workers;
        } else {
            wait = Math.max(0, wait - 1);
            threads = Math.max(threads, workers);
        }
    }

    /** Waits for a result, and throws what its task threw. */
    static <R> R join(CompletableFuture<R> future) {
        try {
            return future.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
