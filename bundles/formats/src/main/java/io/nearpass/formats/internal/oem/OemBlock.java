package io.nearpass.formats.internal.oem;

import io.nearpass.formats.internal.ndm.Section;
import java.util.List;
import java.util.stream.IntStream;

/** One segment of an OEM as it is written, alike for KVN and XML. */
record OemBlock(Section metadata, List<Section> states, List<Section> covariances) {
    static final List<String> STATE = List.of("X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT");

    /** The keys of the lower triangle, row after row. */
    static final List<String> COVARIANCE = IntStream.range(0, 6)
            .boxed()
            .flatMap(row -> STATE.subList(0, row + 1).stream().map(column -> "C" + STATE.get(row) + "_" + column))
            .toList();

    boolean hasData() {
        return !states.isEmpty() || !covariances.isEmpty();
    }
}
