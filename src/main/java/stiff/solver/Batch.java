package stiff.solver;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Does the same job for each member, on every core where there are enough members to repay starting threads. */
final class Batch {
    private static final int FEWEST_SHARED = 500;

    private Batch() {}

    /** The results for 0 to {@code count} - 1, in order. No job may change what another reads. */
    static <T> List<T> map(int count, IntFunction<T> job) {
        IntStream indices = IntStream.range(0, count);
        return (count < FEWEST_SHARED ? indices : indices.parallel())
                .mapToObj(job)
                .toList();
    }
}
