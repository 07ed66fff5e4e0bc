package stiff.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class WorkersTest {
    private final CountDownLatch release = new CountDownLatch(1);

    private Response hold() throws InterruptedException {
        release.await();
        return Response.text(200, "");
    }

    @Test
    void anOverrunningJobIsGivenUpAndHoldsBackTheNext() {
        try (Workers workers = new Workers(1, 1, Duration.ofMillis(100))) {
            assertThatThrownBy(() -> workers.run(this::hold)).hasMessageContaining("took more than");
            assertThatThrownBy(() -> workers.run(() -> Response.text(200, ""))).hasMessageContaining("took more than");
            release.countDown();
        }
    }

    @Test
    void aFullQueueTurnsWorkAway() throws InterruptedException {
        CountDownLatch refused = new CountDownLatch(1);
        List<String> refusals = new CopyOnWriteArrayList<>();
        try (Workers workers = new Workers(1, 1, Duration.ofMinutes(1))) {
            Runnable call = () -> {
                try {
                    workers.run(this::hold);
                } catch (Exception e) {
                    refusals.add(e.getMessage());
                    refused.countDown();
                }
            };
            List<Thread> callers = List.of(new Thread(call), new Thread(call), new Thread(call));
            callers.forEach(Thread::start);
            refused.await();
            release.countDown();
            for (Thread caller : callers) {
                caller.join();
            }
        }
        assertThat(refusals).singleElement().asString().contains("busy");
    }
}
