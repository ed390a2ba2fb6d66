package io.nearpass.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InOrderTest {
    @Test
    void resultsKeepTheOrderOfTheItems() {
        List<Integer> results = new ArrayList<>();
        try (InOrder<Integer> work = new InOrder<>(results::add)) {
            IntStream.range(0, 1000)
                    .forEach(i -> work.add(() -> {
                        LockSupport.parkNanos(i % 7 * 20_000L);
                        return i;
                    }));
            work.finish();
        }
        assertThat(results).isEqualTo(IntStream.range(0, 1000).boxed().toList());
    }

    @Test
    void aResultDoesNotWaitForTheNextItem() throws Exception {
        CompletableFuture<String> result = new CompletableFuture<>();
        try (InOrder<String> work = new InOrder<>(result::complete)) {
            work.add(() -> "first");
            assertThat(result.get(1, TimeUnit.MINUTES)).isEqualTo("first");
        }
    }

    @Test
    void aFailureOfTheConsumerStopsAnEndlessInput() {
        try (InOrder<Integer> work = new InOrder<>(result -> {
            throw new IllegalStateException("closed");
        })) {
            assertThatThrownBy(() -> IntStream.iterate(0, i -> i + 1).forEach(i -> work.add(() -> i)))
                    .hasMessage("closed");
        }
    }
}
