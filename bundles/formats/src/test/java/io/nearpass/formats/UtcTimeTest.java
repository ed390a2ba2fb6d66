package io.nearpass.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.astro.BuiltInData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UtcTimeTest {
    private final UtcTime time = new UtcTime(BuiltInData.newContext());

    @ParameterizedTest
    @CsvSource({
        "2024-09-17, 2024-09-17T00:00:00.000000Z",
        "2024-09-17 06:30, 2024-09-17T06:30:00.000000Z",
        "2024-261T06:30:01.5Z, 2024-09-17T06:30:01.500000Z",
        "2024-09-17T01:00:00+02:30, 2024-09-16T22:30:00.000000Z",
        "2024-09-17T23:00-05, 2024-09-18T04:00:00.000000Z",
        "2016-12-31T23:59:60.25, 2016-12-31T23:59:60.250000Z",
        "2024-12-31T23:59:59.9999997, 2025-01-01T00:00:00.000000Z"
    })
    void readsAndWrites(String given, String written) {
        assertThat(time.parse(given).map(time::format)).contains(written);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "tomorrow", "2024-02-30", "2024-09-17T24:30", "17/09/2024"})
    void refusesWhatIsNoTime(String text) {
        assertThat(time.parse(text)).isEmpty();
    }
}
