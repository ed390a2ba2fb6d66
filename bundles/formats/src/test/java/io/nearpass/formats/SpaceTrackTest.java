package io.nearpass.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.api.pc.ConjunctionMessage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CDMs as Space-Track's flat JSON and CSV. */
class SpaceTrackTest {
    /** Returns the sample's fields as Space-Track's columns, with the fraction of TCA apart. */
    private static Map<String, String> columns() {
        Map<String, String> columns = new LinkedHashMap<>();
        String prefix = "";
        for (String line : Samples.KVN.lines().toList()) {
            String[] parts = line.split(" = | ?\\[|]", -1);
            prefix = parts[0].equals("OBJECT") ? "SAT" + parts[1].substring(6) + "_" : prefix;
            if (line.startsWith("COMMENT ")) {
                columns.put(prefix + "COMMENT_" + columns.size(), line.substring(8));
            } else if (parts.length > 1) {
                columns.put(prefix + parts[0], parts[1]);
                if (parts.length > 2) {
                    columns.put(prefix + parts[0] + "_UNIT", parts[2]);
                }
            }
        }
        String[] tca = columns.get("TCA").split("\\.");
        columns.put("TCA", tca[0].replace('T', ' '));
        columns.put("TCA_FRACTION", tca[1]);
        return columns;
    }

    private static String json(Map<String, String> columns) {
        return columns.entrySet().stream()
                .map(column -> "\"" + column.getKey() + "\":\"" + column.getValue() + "\"")
                .collect(Collectors.joining(",\n", "[{", "}]"));
    }

    private static String csv(Map<String, String> columns, String separator) {
        return String.join(separator, columns.keySet()) + "\n\""
                + String.join("\"" + separator + "\"", columns.values()) + "\"\n";
    }

    static final String JSON = json(columns());
    static final String CSV = csv(columns(), ",");

    @Test
    void everyFlatFormGivesTheMessage() {
        ConjunctionMessage expected = Samples.cdm(Samples.KVN);
        Map<String, String> german = new TreeMap<>(columns());
        german.replaceAll((key, value) -> value.matches("[-\\d.E+]+") ? value.replace('.', ',') : value);
        for (String text : List.of(JSON, CSV, json(new TreeMap<>(columns())), csv(german, ";"))) {
            ConjunctionMessage found = Samples.cdm(text);
            assertThat(found.primary()).isEqualTo(expected.primary());
            assertThat(found.secondary()).isEqualTo(expected.secondary());
            assertThat(found.hardBodyRadius()).isEqualTo(expected.hardBodyRadius());
        }
    }

    @ParameterizedTest
    @CsvSource({"0, .000000Z", "74, .074000Z", "974, .974000Z", "974500, .974500Z", "000074, .000074Z"})
    void theFractionOfTcaIsAdded(String fraction, String ending) {
        Map<String, String> columns = columns();
        columns.put("TCA_FRACTION", fraction);
        assertThat(new UtcTime(Samples.CONTEXT)
                        .format(Samples.cdm(json(columns)).primary().epoch()))
                .endsWith(ending);
    }

    @Test
    void aUnitColumnIsObeyed() {
        Map<String, String> columns = columns();
        columns.put("SAT1_X", Double.toString(1000 * Double.parseDouble(columns.get("SAT1_X"))));
        columns.put("SAT1_X_UNIT", "m");
        assertThat(Samples.cdm(json(columns))
                        .primary()
                        .position()
                        .distance(Samples.cdm(JSON).primary().position()))
                .isLessThan(1e-6);
    }

    @Test
    void aPublicSummaryIsSaidToHaveNoStates() {
        String summary = "CDM_ID,TCA,MIN_RNG,PC,SAT_1_ID,SAT_2_ID\n1,2026-03-01 00:00:00,100,1e-4,1,2\n";
        assertThat(Samples.onlyError(Samples.cdms(Samples.source(summary)))).hasMessageContaining("have no states");
    }
}
