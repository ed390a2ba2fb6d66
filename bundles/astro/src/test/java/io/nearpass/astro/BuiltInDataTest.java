package io.nearpass.astro;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.orekit.data.DirectoryCrawler;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

class BuiltInDataTest {
    @Test
    void leapSecondsAreThoseOfTheIersTable() {
        LazyLoadedDataContext full = new LazyLoadedDataContext();
        full.getDataProvidersManager()
                .addProvider(new DirectoryCrawler(SharedData.path("orekit-data").toFile()));
        TimeScale expected = full.getTimeScales().getUTC();
        TimeScale actual = BuiltInData.newContext().getTimeScales().getUTC();
        for (int month = 0; month < 12 * 66; month++) {
            AbsoluteDate date = new AbsoluteDate(1961 + month / 12, 1 + month % 12, 1, 0, 0, 0.0, expected);
            assertThat(actual.offsetFromTAI(date)).isEqualTo(expected.offsetFromTAI(date));
        }
    }
}
