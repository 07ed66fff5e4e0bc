package stiff.render;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Runs a long batch of jobs on every core, and says how far it has got. */
public final class Progress {
    private static final int REPORTS = 10;

    private final int total;
    private final IntConsumer report;
    private int done;

    private Progress(int total, IntConsumer report) {
        this.total = total;
        this.report = report;
    }

    /** As {@link Parallel#map}, with {@code report} told the number of finished jobs at each tenth of the way. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> job, IntConsumer report) {
        Progress progress = new Progress(items.size(), report);
        return Parallel.map(items, item -> {
            R result = job.apply(item);
            progress.count();
            return result;
        });
    }

    private synchronized void count() {
        done++;
        if (done * REPORTS / total > (done - 1) * REPORTS / total) {
            report.accept(done);
        }
    }
}
