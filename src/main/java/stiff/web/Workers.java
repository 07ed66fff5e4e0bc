package stiff.web;

import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Does the costly work, a few jobs at a time. A job that overruns keeps its thread until it ends, so jobs cannot pile up. */
final class Workers implements AutoCloseable {
    private final ThreadPoolExecutor pool;
    private final Duration patience;

    Workers(int atOnce, int waiting, Duration patience) {
        this.pool = new ThreadPoolExecutor(
                atOnce, atOnce, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(waiting), Workers::daemon);
        this.patience = patience;
    }

    static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "stiff-serve");
        thread.setDaemon(true);
        return thread;
    }

    /** Waits for a job. What it throws, other than a {@link Refusal}, comes as the cause of the exception. */
    Response run(Callable<Response> job) throws ExecutionException, InterruptedException {
        Future<Response> future;
        try {
            future = pool.submit(job);
        } catch (RejectedExecutionException full) {
            throw new Refusal(Refusal.BUSY, "Stiffness Tutor is busy with other work. Try again in a moment.");
        }
        try {
            return future.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException late) {
            // Only a waiting job is dropped. The solver and the renderers do not look for an interrupt, and one could
            // break a library's start-up for every later job; it is Posed's limits that bound a running one.
            future.cancel(false);
            pool.purge();
            throw new Refusal(
                    Refusal.TOO_SLOW,
                    "This took more than the editor's " + patience.toSeconds()
                            + " seconds. Save the file and use the stiff solve command.");
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Refusal refusal) {
                throw refusal;
            }
            throw failed;
        }
    }

    /** Grows with every job that is taken on. */
    long jobsSoFar() {
        return pool.getTaskCount();
    }

    boolean isBusy() {
        return pool.getActiveCount() > 0;
    }

    boolean isOpen() {
        return !pool.isShutdown();
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
