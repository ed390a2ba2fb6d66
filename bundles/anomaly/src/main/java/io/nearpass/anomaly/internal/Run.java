package io.nearpass.anomaly.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Places in a series from one to another, both included. */
record Run(int first, int last) {
    /** Returns the runs of flagged places below a count. Two that are at most so many places apart are one. */
    static List<Run> of(int count, int reach, IntPredicate flagged) {
        List<Run> runs = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            if (flagged.test(k)) {
                boolean continues = !runs.isEmpty() && k - runs.get(runs.size() - 1).last <= reach;
                runs.add(new Run(continues ? runs.remove(runs.size() - 1).first : k, k));
            }
        }
        return runs;
    }

    IntStream places() {
        return IntStream.rangeClosed(first, last);
    }

    double greatest(IntToDoubleFunction value) {
        return places().mapToDouble(value).max().orElseThrow();
    }
}
