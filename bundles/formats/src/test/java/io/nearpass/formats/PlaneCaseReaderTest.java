package io.nearpass.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.api.pc.EncounterPlane;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PlaneCaseReaderTest {
    private static final String CSV = Samples.CSV;
    private static final EncounterPlane CLEAN = new EncounterPlane(10.5, -200, 30, 400.25, 5, false);

    static Stream<String> samePlane() {
        return Stream.of(
                CSV,
                "```\n" + CSV + "```\n",
                "sep=;\n" + CSV.replace(',', ';').replace('.', ','),
                CSV.replace(',', '\t'),
                CSV.replaceAll("[^,\n]+", "\"$0\"").replace('.', ','),
                CSV.replace(",", " , ").toUpperCase(Locale.ROOT),
                "My \"cases\", March\n\n" + CSV + ",,,,\n\n# end\n",
                "note,HBR m,sigma_major_m,sigma_minor_m,miss_major_m,miss_minor_m\n"
                        + "\"a,\n\"\"b\",5,400.25,3e1,-200,10.5");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource
    void samePlane(String text) {
        assertThat(Samples.onlyItem(read(text))).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,2,3,4           | csv.number
            1,2,x,4,5         | csv.number
            1,2,3,NaN,5       | csv.number
            1,5,2,3,4,5       | csv.cells
            1,2,3,"4,000",5   | csv.ambiguous
            1,2,0,4,5         | plane.size
            """)
    void aBadRowCostsOnlyItself(String row, String key) {
        Collected<EncounterPlane> found = read(CSV + row + "\n" + CSV);
        assertThat(found.items()).containsExactly(CLEAN, CLEAN);
        assertThat(Samples.onlyError(found).key()).isEqualTo(key);
        assertThat(Samples.onlyError(found).line()).isEqualTo(3);
    }

    @Test
    void readsThousandsWhereTheyCannotBeDecimals() {
        assertThat(Samples.onlyItem(read(CSV.replace("400.25", "\"1,400.25\""))).majorSigma())
                .isEqualTo(1400.25);
    }

    @Test
    void namesWhatIsWrongWithATableAsAWhole() {
        assertThat(Samples.onlyError(read(CSV.substring(0, CSV.indexOf("10.5"))))
                        .key())
                .isEqualTo("input.empty");
        assertThat(Samples.onlyError(read(CSV.replace("hbr_m", "r"))).reason()).endsWith("no column hbr_m");
        assertThat(Samples.onlyError(read(CSV + "1,2,3,4,\"5\n" + CSV)).key()).isEqualTo("csv.quote");
    }

    private static Collected<EncounterPlane> read(String text) {
        return Samples.planes(Samples.source(text));
    }
}
