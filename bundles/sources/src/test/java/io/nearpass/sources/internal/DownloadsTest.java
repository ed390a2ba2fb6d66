package io.nearpass.sources.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.net.httpserver.HttpServer;
import io.nearpass.api.NearpassException;
import io.nearpass.api.source.Download;
import io.nearpass.api.source.Feed;
import io.nearpass.testing.Configs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both services as mocks on loopback, under a clock of the test's. */
class DownloadsTest {
    private static final String HEADER = "NORAD_CAT_ID,MEAN_MOTION\n";
    private static final Feed STATIONS = Feed.parse("CelesTrak  stations");
    private static final Feed CATALOG = Feed.parse("space-track catalog");

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final Map<String, String> settings = new HashMap<>();
    private final Map<String, String> environment =
            new HashMap<>(Map.of("SPACETRACK_USER", "a@b", "SPACETRACK_PASSWORD", "p&ss word"));
    private Instant now = Instant.parse("2026-03-01T00:00:00Z");
    private volatile String login = "\"\"";
    private volatile int status = 200;
    private volatile String body = HEADER + "1,15\n";
    private volatile int missingBytes;
    private HttpServer mock;

    @TempDir
    private Path folder;

    @BeforeEach
    void start() throws IOException {
        mock = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mock.createContext("/", exchange -> {
            boolean post = exchange.getRequestMethod().equals("POST");
            requests.add(exchange.getRequestURI() + " "
                    + (post
                            ? new String(exchange.getRequestBody().readAllBytes())
                            : exchange.getRequestHeaders().getFirst("Cookie")));
            if (status > 0) {
                byte[] bytes = (post ? login : body).getBytes(StandardCharsets.UTF_8);
                exchange.getResponseHeaders().add("Set-Cookie", "session=1; Path=/");
                exchange.getResponseHeaders().add("Location", "/moved");
                exchange.sendResponseHeaders(post ? 200 : status, bytes.length + missingBytes);
                exchange.getResponseBody().write(bytes);
                exchange.close();
            }
        });
        mock.start();
        String url = "http://127.0.0.1:" + mock.getAddress().getPort();
        settings.putAll(Map.of("cache_folder", folder.toString(), "celestrak_url", url, "spacetrack_url", url + "/"));
    }

    @AfterEach
    void stop() {
        mock.stop(0);
    }

    /** Each call has a service of its own, as each command has. */
    private Download fetch(Feed feed) {
        return new Downloads(Configs.of(SourcesConfig.class, settings), environment, () -> now).fetch(feed);
    }

    private NearpassException failure(Feed feed) {
        return assertThrows(NearpassException.class, () -> fetch(feed));
    }

    @Test
    void celestrakIsAskedOnceInTwoHours() {
        assertThat(fetch(STATIONS).file()).hasContent(body);
        now = now.plusSeconds(7199);
        assertThat(fetch(STATIONS).cached()).isTrue();
        now = now.plusSeconds(1);
        assertThat(fetch(STATIONS).cached()).isFalse();
        fetch(Feed.parse("celestrak 00005"));
        assertThat(requests).hasSize(3).last().isEqualTo("/NORAD/elements/gp.php?CATNR=5&FORMAT=CSV null");
    }

    @ParameterizedTest
    @CsvSource({
        "301, Moved, source.refused",
        "404, No GP data found, source.refused",
        "503, Busy, source.refused",
        "200, Invalid query, source.refused",
        "403, GP data has not updated since your last successful download, source.failed"
    })
    void anyOtherAnswerOfCelestrakIsToldAndNotRepeated(int code, String text, String key) {
        Path earlier = fetch(STATIONS).file();
        now = now.plusSeconds(7200);
        status = code;
        body = text;
        assertThat(failure(STATIONS))
                .hasMessageContainingAll(code + ": " + text, earlier.toString())
                .matches(e -> ((NearpassException) e).key().equals(key));
        now = now.plusSeconds(7199);
        assertThat(failure(STATIONS).key()).isEqualTo("source.held");
        assertThat(requests).hasSize(2);
        assertThat(earlier).content().startsWith(HEADER);
    }

    @Test
    void silenceAndHalfAnAnswerAreFailures() {
        missingBytes = 5;
        settings.put("timeout_seconds", "0.5");
        assertThat(failure(STATIONS).key()).isEqualTo("source.failed");
        status = 0;
        assertThat(failure(Feed.parse("celestrak 5"))).hasMessageContaining("no answer in time");
    }

    @Test
    void spaceTrackIsAskedLaterAfterEachFailure() {
        status = 503;
        List<Integer> minutes = new ArrayList<>();
        for (int minute = 0; minute < 130; minute++, now = now.plusSeconds(60)) {
            int before = requests.size();
            failure(CATALOG);
            if (requests.size() > before) {
                minutes.add(minute);
            }
        }
        assertThat(minutes).containsExactly(0, 1, 3, 7, 15, 31, 63, 123);
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 500})
    void itsRateLimitHoldsForTheWholeInterval(int code) {
        status = code;
        body = "[{\"error\":\"You've violated your query rate limit.\"}]";
        assertThat(failure(CATALOG))
                .hasMessageContainingAll("rate limit", "not asked again before 2026-03-01T01:00:00Z");
    }

    @Test
    void itGetsFewerThanTwentyRequestsAMinute() {
        IntStream.rangeClosed(1, 9).forEach(id -> fetch(Feed.parse("space-track history " + id)));
        assertThat(failure(CATALOG)).hasMessageContaining("no request before 2026-03-01T00:01:00Z");
        assertThat(requests).hasSize(18);
    }

    @Test
    void aHistoryIsDownloadedOnceAndThenOnlyContinued() {
        Feed history = Feed.parse("space-track history 1");
        fetch(history);
        now = now.plus(Duration.ofDays(5));
        body = HEADER + "1,15\n1,16\n";
        assertThat(fetch(history).file()).hasContent(body);
        now = now.plus(Duration.ofDays(5));
        body = "NO RESULTS RETURNED";
        assertThat(fetch(history).file()).hasContent(HEADER + "1,15\n1,16\n");
        assertThat(requests.get(0)).isEqualTo("/ajaxauth/login identity=a%40b&password=p%26ss+word");
        assertThat(requests.get(1)).doesNotContain("CREATION_DATE").endsWith(" session=1");
        assertThat(requests.get(3)).contains("/gp_history/NORAD_CAT_ID/1/CREATION_DATE/%3E2026-02-28/");
    }

    @Test
    void credentialsAreNeverToldKeptOrSentInTheClear() throws IOException {
        login = "{\"error\":\"bad request: identity=a%40b&password=p%26ss+word, that is p&ss word\"}";
        assertThat(failure(CATALOG).getMessage() + Files.readString(folder.resolve("requests")))
                .contains("***")
                .doesNotContain("ss word", "ss+word", "a%40b");

        Feed cdms = Feed.parse("space-track cdms");
        environment.clear();
        assertThat(failure(cdms)).hasMessageContaining("SPACETRACK_USER");
        settings.put(
                "credentials_file",
                Files.writeString(folder.resolve("account"), "\uFEFFme\r\nsecret\r\n")
                        .toString());
        login = "{\"Login\":\"Failed\"}";
        assertThat(failure(cdms)).hasMessageContaining("does not accept");
        assertThat(requests).last().isEqualTo("/ajaxauth/login identity=me&password=secret");

        // Refused by its form alone, before any connection. It is an address of this machine all the same.
        settings.put("spacetrack_url", settings.get("celestrak_url").replace("127.0.0.1", "127.0.0.01"));
        assertThat(failure(cdms)).hasMessageContaining("only by https");
    }
}
