package io.nearpass.formats;

import io.nearpass.api.InputException;
import io.nearpass.api.pc.CrossCovariance;
import io.nearpass.formats.internal.input.Content;
import io.nearpass.formats.internal.input.Decimal;
import io.nearpass.formats.internal.input.Excerpt;
import io.nearpass.formats.internal.input.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a cross-covariance: three or six lines of as many numbers, in m and m/s. Rows are the primary's RTN components
 * and columns the secondary's. Lines that begin with no number are skipped. Safe across threads.
 */
public final class CrossCovarianceReader {
    private static final Pattern ROW = Pattern.compile("\"?[-+]?[.,]?\\d.*");
    private static final int MOST_ROWS = 6;

    /** Creates a reader. */
    public CrossCovarianceReader() {}

    /** Reads the one matrix of each file of a source. */
    public void read(Source source, ReadListener<CrossCovariance> listener) {
        source.read(Content.MATRIX, (text, sink) -> sink.offer(() -> matrix(text)), listener);
    }

    private static CrossCovariance matrix(Text text) {
        List<double[]> rows = new ArrayList<>();
        int number = text.line();
        for (String line = text.readLine();
                !line.isEmpty() && rows.size() <= MOST_ROWS;
                line = text.readLine(), number++) {
            if (ROW.matcher(line.strip()).matches()) {
                rows.add(row(line.replace('"', ' ').strip(), text.name(), number));
            }
        }
        try {
            return CrossCovariance.inRtn(rows.toArray(double[][]::new));
        } catch (IllegalArgumentException e) {
            throw new InputException("matrix.size", text.name(), 0, String.valueOf(e.getMessage()));
        }
    }

    private static double[] row(String line, String source, int number) {
        // Commas are decimal marks where something else already parts the numbers.
        String plain = line.contains(";") || line.matches(".*\\d\\s+[-+]?\\d.*") ? line.replace(',', '.') : line;
        double[] row = Stream.of(plain.split("[\\s,;]+", 0))
                .mapToDouble(Decimal::parse)
                .toArray();
        if (Arrays.stream(row).anyMatch(Double::isNaN)) {
            throw new InputException("field.number", source, number, "expected numbers, found " + Excerpt.quoted(line));
        }
        return row;
    }
}
