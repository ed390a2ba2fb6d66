package io.nearpass.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.api.Finding;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.SpaceObject;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.orekit.propagation.analytical.tle.TLE;

class CatalogReaderTest {
    private static final String TLE = Samples.TLE;
    private static final OrbitData CLEAN = Samples.onlyItem(read(TLE));

    static Stream<String> sameSet() {
        return Stream.of(
                TLE.replace("00901", "  901"),
                TLE.replace("  51.6416  47", " 051.6416 047").replace("  00000-0", " +00000-0"),
                TLE.replace(" 0006703", "    6703").replace("24060", "24 60"),
                TLE.replaceAll(" +", " "),
                TLE.replaceAll(" +", "\t"),
                TLE.replace(' ', '\u00a0'),
                TLE.replaceAll("(?m).$", ""),
                TLE.toLowerCase(Locale.ROOT),
                TLE.strip() + "   0.0  1440.0",
                "Subject: elements\n# fetched today\n\n  " + TLE.replace("\n", " \r\n\r\n  "));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource
    void sameSet(String text) {
        Collected<OrbitData> found = read(text);
        assertThat(Samples.onlyItem(found)).isEqualTo(CLEAN);
        assertThat(found.warnings()).isEmpty();
    }

    @Test
    void readsNamesNumbersAndDesignators() {
        String text = "A title\n0 ONE\n" + TLE + TLE.replace("00901", "J0901") + "1 KUNS  \n"
                + TLE.replace("98067AB", "       ");
        assertThat(read(text).items())
                .extracting(OrbitData::object)
                .containsExactly(
                        new SpaceObject("901", "ONE", "1998-067AB"),
                        new SpaceObject("180901", "", "1998-067AB"),
                        new SpaceObject("901", "1 KUNS", ""));
    }

    @Test
    void readsAnEighthDigitOfEccentricityAndAnUnsignedExponent() {
        ElementSet set = (ElementSet)
                Samples.onlyItem(read(TLE.replace("0006703", "00067035").replace("-11606-4", "+0153801")));
        assertThat(set.eccentricity()).isEqualTo(0.00067035);
        assertThat(set.bStar()).isEqualTo(0.1538);
    }

    @ParameterizedTest
    @CsvSource({"51.6416, 51.6417", "15.72125391, 15.7212539"})
    void warnsOfDamageThatLeavesTheLineReadable(String good, String bad) {
        Collected<OrbitData> found = read(TLE.replace(good, bad));
        assertThat(found.items()).hasSize(1);
        assertThat(found.warnings())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .startsWith("sample:2: ");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            51.6416,     51.64x6,     tle.field,    4
            0006703,     006703,      tle.field,    4
            -4 0,        -4 4,        tle.theory,   3
            24060,       23366,       tle.epoch,    3
            2 00901,     2 00902,     tle.unpaired, 4
            1 00901,     X 00901,     tle.field,    3
            15.72125391, 00.00000000, tle.elements, 4
            130.5360,    430.5360,    tle.elements, 4
            \\n2.*,      '',          tle.unpaired, 3
            ^1.*\\n,     '',          tle.unpaired, 3
            """)
    void aBadLineCostsOnlyItsSet(String good, String bad, String key, int line) {
        Collected<OrbitData> found = read(TLE + TLE.replaceFirst(good, bad) + TLE);
        assertThat(found.items()).containsExactly(CLEAN, CLEAN);
        assertThat(Samples.onlyError(found).key()).isEqualTo(key);
        assertThat(Samples.onlyError(found).line()).isEqualTo(line);
    }

    private static Collected<OrbitData> read(String text) {
        return Samples.sets(Samples.source(text));
    }
}
