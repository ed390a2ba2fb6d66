package io.nearpass.astro;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Collectors;
import org.orekit.data.DataFilter;
import org.orekit.data.DataSource;

/**
 * Lets Orekit read CelesTrak's space-weather file, under any name that ends in .txt. Its predicted rows leave the flux
 * qualifier blank, and its monthly ones the geomagnetic indices too, for which Orekit refuses the whole file.
 */
final class SpaceWeatherFilter implements DataFilter {
    /** A name that Orekit looks for, and by which a file is known to have been through here. */
    private static final String NAME = "SW-All-completed.txt";

    private static final String MARK = "CssiSpaceWeather";
    private static final int HEAD_LENGTH = 4096;
    private static final int ROW_LENGTH = 130;
    private static final int QUALIFIER = 99;
    private static final int INDICES = 18;

    /** Kp 3 and ap 15 all day, about the mean of a solar cycle, with the sum, the mean and the C indices of those. */
    private static final String USUAL_DAY = " 30".repeat(8) + " 240" + "  15".repeat(9) + " 0.8 4";

    @Override
    public DataSource filter(DataSource original) throws IOException {
        String name = original.getName();
        if (name.equals(NAME) || !name.toLowerCase(Locale.ROOT).endsWith(".txt") || !isSpaceWeather(original)) {
            return original;
        }
        return new DataSource(NAME, (DataSource.StreamOpener) () -> {
            try (InputStream in = original.getOpener().openStreamOnce()) {
                String completed = text(in.readAllBytes())
                        .lines()
                        .map(SpaceWeatherFilter::completed)
                        .collect(Collectors.joining("\n", "", "\n"));
                return new ByteArrayInputStream(completed.getBytes(StandardCharsets.US_ASCII));
            }
        });
    }

    private static boolean isSpaceWeather(DataSource source) throws IOException {
        // Only a file can be opened a second time.
        if (!source.getOpener().rawDataIsBinary()) {
            return false;
        }
        try (InputStream in = source.getOpener().openStreamOnce()) {
            return text(in.readNBytes(HEAD_LENGTH)).contains(MARK);
        }
    }

    /** The file is ASCII, so dropping all else undoes any byte-order mark and UTF-16. */
    private static String text(byte[] bytes) {
        StringBuilder text = new StringBuilder(bytes.length);
        for (byte b : bytes) {
            if (b > 0 || b == (byte) 0xa0) {
                text.append(b > 0 ? (char) b : ' ');
            }
        }
        return text.toString();
    }

    private static String completed(String line) {
        StringBuilder row = new StringBuilder(line.stripTrailing());
        if (row.length() != ROW_LENGTH || !Character.isDigit(row.charAt(0))) {
            // Orekit interpolates only between the rows that follow this name.
            return row.toString().replace("MONTHLY_PREDICTED", "MONTHLY_FIT");
        }
        if (row.charAt(QUALIFIER) == ' ') {
            row.setCharAt(QUALIFIER, '0');
        }
        if (row.substring(INDICES, INDICES + USUAL_DAY.length()).isBlank()) {
            row.replace(INDICES, INDICES + USUAL_DAY.length(), USUAL_DAY);
        }
        return row.toString();
    }
}
