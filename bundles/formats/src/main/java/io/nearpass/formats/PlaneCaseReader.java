package io.nearpass.formats;

import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.formats.internal.csv.CsvRow;
import io.nearpass.formats.internal.csv.CsvTable;
import io.nearpass.formats.internal.input.Content;
import java.util.List;

/**
 * Reads encounter planes from CSV with the columns {@code miss_minor_m}, {@code miss_major_m}, {@code sigma_minor_m},
 * {@code sigma_major_m} and {@code hbr_m}, in any order. Other columns are ignored. Safe across threads.
 */
public final class PlaneCaseReader {
    private static final List<String> COLUMNS =
            List.of("miss_minor_m", "miss_major_m", "sigma_minor_m", "sigma_major_m", "hbr_m");
    private static final int FIRST_SIZE = 2;

    /** Creates a reader. */
    public PlaneCaseReader() {}

    /**
     * Reads every row of a source. Each gives one item or one error, in order. The error of a row has its line, and
     * an error of the source as a whole has line 0.
     */
    public void read(Source source, ReadListener<EncounterPlane> listener) {
        source.read(
                Content.PLANE_CASES,
                (text, sink) -> CsvTable.read(text, COLUMNS, row -> sink.offer(() -> plane(row))),
                listener);
    }

    private static EncounterPlane plane(CsvRow row) {
        double[] values = row.numbers();
        for (int i = FIRST_SIZE; i < values.length; i++) {
            if (values[i] <= 0) {
                throw row.error("plane.size", COLUMNS.get(i) + " must be positive, but is " + values[i]);
            }
        }
        try {
            return EncounterPlane.of(values[0], values[1], values[2], values[3], values[4]);
        } catch (IllegalArgumentException e) {
            throw row.error("plane.size", String.valueOf(e.getMessage()));
        }
    }
}
