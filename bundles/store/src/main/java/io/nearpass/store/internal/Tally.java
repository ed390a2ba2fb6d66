package io.nearpass.store.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.InputException;
import io.nearpass.api.Monitor;
import io.nearpass.api.store.Intake;
import io.nearpass.formats.ReadListener;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Takes a reader's items in batches, and counts what became of a file. */
final class Tally<T> implements ReadListener<T> {
    private static final int MOST_REMARKS = 100;

    private final int batchSize;
    private final ToIntFunction<List<T>> store;
    private final List<T> batch = new ArrayList<>();
    private final Remarks errors = new Remarks();
    private final Remarks warnings = new Remarks();
    private int items;
    private int added;

    private static final class Remarks {
        private final List<String> first = new ArrayList<>();
        private int more;

        void add(String remark) {
            if (first.size() < MOST_REMARKS) {
                first.add(remark);
            } else {
                more++;
            }
        }

        List<String> toList() {
            return more == 0
                    ? first
                    : Stream.concat(first.stream(), Stream.of("and " + more + " more"))
                            .toList();
        }
    }

    /** @param store keeps a batch, and returns how many of its items were new */
    Tally(int batchSize, ToIntFunction<List<T>> store) {
        this.batchSize = batchSize;
        this.store = store;
    }

    @Override
    public void item(T item) {
        items++;
        batch.add(item);
        if (batch.size() == batchSize) {
            flush();
        }
    }

    @Override
    public void error(InputException error) {
        errors.add(error.toFinding().message());
    }

    @Override
    public void warning(Finding warning) {
        warnings.add(warning.message());
    }

    /** Stores the last batch. The events are read after that. */
    Intake finish(Collection<Long> events) {
        flush();
        return new Intake(added, items - added, List.copyOf(events), errors.toList(), warnings.toList());
    }

    private void flush() {
        Monitor.NONE.checkCancelled();
        added += batch.isEmpty() ? 0 : store.applyAsInt(List.copyOf(batch));
        batch.clear();
    }
}
