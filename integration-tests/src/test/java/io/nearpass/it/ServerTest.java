package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.it.support.Distribution;
import io.nearpass.it.support.Eventually;
import io.nearpass.it.support.Examples;
import io.nearpass.it.support.Receiver;
import io.nearpass.it.support.Server;
import io.nearpass.it.support.Shell;
import io.nearpass.testing.SharedData;
import io.nearpass.views.rows.Json;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The REST API of one running server. Each test has objects of its own. */
@DisabledOnOs(OS.WINDOWS)
class ServerTest {
    private static final AtomicBoolean HOOK_MENDED = new AtomicBoolean();
    private static final AtomicInteger HOOK_REFUSALS = new AtomicInteger();

    @TempDir
    private static Path home;

    private static Receiver webhook;
    private static Server server;

    @BeforeAll
    static void start() throws Exception {
        webhook = new Receiver(request -> {
            if (request.contains("HOOKED") && !HOOK_MENDED.get()) {
                HOOK_REFUSALS.incrementAndGet();
                return "503 later";
            }
            return "200 ok";
        });
        Files.writeString(
                Files.createDirectory(home.resolve("etc")).resolve("io.nearpass.intake.cfg"),
                "inbox.patience.seconds = 8\nwebhook.url = " + webhook.url() + "/secret");
        server = Server.start(new Shell(home));
    }

    @AfterAll
    static void stop() {
        server.close();
        webhook.close();
    }

    @Test
    void keepsAMessageOnceAndItsFileAsItCame() throws Exception {
        String message = Examples.message(101);
        byte[] saved = message.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16);
        assertThat(server.call("POST messages?name=a.cdm", saved, "Content-Type", "application/x-www-form-urlencoded")
                        .status())
                .isEqualTo(201);
        String path = server.add(message);
        Map<String, Object> event = server.get(path).json();

        Server.Answer again = server.call(
                "POST messages",
                "--x\r\nContent-Disposition: form-data; name=\"file\"; filename=\"b\"\r\n\r\n" + message
                        + "\r\n--x--\r\n",
                "Content-Type",
                "multipart/form-data; boundary=x");

        assertThat(again.json()).containsEntry("added", 0.0).containsEntry("duplicates", 1.0);
        assertThat(server.get(path).json())
                .isEqualTo(event)
                .containsEntry("messages", 1.0)
                .containsEntry("source", "a.cdm")
                .containsEntry("level", "red")
                .containsEntry("estimator_bundle", "io.nearpass.pc.plane")
                .containsKey("estimator_version");
        assertThat(String.format(Locale.ROOT, "%.2e", event.get("pc"))).isEqualTo(Examples.PC);
        assertThat(server.get("messages/" + ((Double) event.get("message_id")).longValue() + "/original")
                        .body())
                .isEqualTo(saved);
    }

    @Test
    void aMessageBetweenTwoEventsJoinsThemAndTheNewestDecides() throws Exception {
        String first =
                server.add(Examples.message(102, "04:17:09", "04:16:20", "T06:00", "T09:00", "HBR = 17", "HBR = 0.1"));
        server.add(Examples.message(102, "04:17:09", "04:17:59", "T06:00", "T05:00"));
        assertThat(server.get("events?search=102").items()).hasSize(2);

        server.add(Examples.message(102, "= 102", "= x", "= 90001", "= 102", "= x", "= 90001"));

        assertThat(server.get("events?search=102").items()).hasSize(1);
        Eventually.holds(() -> assertThat(webhook.requests())
                .anyMatch(request -> request.contains("\"into_event_id\":" + first.replace("events/", "") + ",")));
        assertThat(server.get(first).json())
                .containsEntry("messages", 3.0)
                .containsEntry("level", "green")
                .containsEntry("trend", "falling");
    }

    @Test
    void anUndatedMessageIsTheNewestAndSwappedRolesChangeNotWhoBurns() throws Exception {
        String path = server.add(Examples.message(103, "HBR = 17", "HBR = 0.1"));
        server.add(Examples.message(
                103, "CREATION_DATE", "COMMENT", "= 103", "= x", "= 90001", "= 103", "= x", "= 90001"));
        assertThat(server.get(path).json()).containsEntry("level", "red").containsEntry("primary_id", 103.0);
        assertThat(server.get(path + "/burn?time=2026-03-01T12:00&delta_v_mps=0.1")
                        .json())
                .containsEntry("object_id", 90001.0);
    }

    @Test
    void noBurnIsAdvisedForThePast() throws Exception {
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        String path = server.add(Examples.message(
                104, "2026-03-02T04:17:09.250", now.plusSeconds(480).toString()));
        assertThat(Instant.parse((String) server.get(path + "/plan").json().get("burn_time")))
                .isAfter(now.plusSeconds(200));
        assertThat(server.get(path + "/burn?delta_v_mps=0.1&time=" + now.minusSeconds(36_000))
                        .json())
                .containsEntry("verdict", "no-go");
    }

    @Test
    void theRealSeriesBecomeOneEventAndSixteen() throws Exception {
        for (String folder : List.of("cspoc", "slow-series")) {
            Set<String> events = new HashSet<>();
            try (Stream<Path> files = Files.list(SharedData.path("cdm/" + folder))) {
                for (Path file : files.toList()) {
                    events.add(server.add(Files.readString(file)));
                }
            }
            assertThat(events).hasSize(folder.equals("cspoc") ? 1 : 16);
        }
        assertThat(server.get("events?search=yam-2").items())
                .singleElement()
                .satisfies(event ->
                        assertThat(event).containsEntry("messages", 2.0).containsEntry("trend", "rising"));
    }

    @Test
    void listsUpcomingThenRiskiestThenNearestInPages() throws Exception {
        String[][] events = {
            {"2090", "17"},
            {"2091", "17"},
            {"2080", "1"},
            {"2070", "0.1"},
            {"2021", "17"},
            {"2020", "17"},
            {"2022", "0.1"}
        };
        StringBuilder file = new StringBuilder();
        for (int i = events.length - 1; i >= 0; i--) {
            file.append(Examples.message(
                    110 + i, "2026", events[i][0], "HBR = 17", "HBR = " + events[i][1], "EXAMPLE DEB", "Listed_%"));
        }
        String last = server.add(file.toString());
        assertThat(ids("")).containsExactly(110, 111, 112, 113, 114, 115, 116);
        assertThat(ids("&offset=1&limit=4")).containsExactly(111, 112, 113, 114);
        assertThat(ids("&level=green,yellow&period=upcoming")).containsExactly(112, 113);
        assertThat(server.get("events?search=l_sted").items()).isEmpty();
        assertThat(server.get(last + "/explanation").json())
                .containsEntry("secondary_id", 116.0)
                .containsEntry("hbr_m", 0.1);

        assertThat(server.call("DELETE " + last, "").status()).isEqualTo(204);
        assertThat(ids("&period=past")).containsExactly(114, 115);
    }

    private static List<Integer> ids(String query) throws Exception {
        return server.get("events?search=LISTED_%25" + query).items().stream()
                .map(event -> ((Double) event.get("secondary_id")).intValue())
                .toList();
    }

    @Test
    void takesTheGoodMessagesOfAFileAndNamesTheBad() throws Exception {
        Server.Answer mixed = server.call(
                "POST messages?name=two", Examples.message(120, "-1215.879458", "far") + Examples.message(121));
        assertThat(mixed.json())
                .containsEntry("added", 1.0)
                .containsEntry("errors", List.of("two:18: X: expected a number, found 'far [km]'"));
        assertThat(server.call("POST messages", "file:///etc/passwd").status()).isEqualTo(422);

        String unknown = server.add(Examples.message(122, "CALCULATED", "DEFAULT"));
        assertThat(server.get(unknown).json())
                .containsEntry("level", "unknown")
                .containsKeys("max_pc", "error")
                .doesNotContainKey("pc");
        assertThat(server.get(unknown + "/forecast").status()).isEqualTo(422);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GET events?limit=0 | | 400",
                "GET events?level=pink | | 400",
                "GET events?levle=red | | 400",
                "POST screenings?hours=72 | {} | 400",
                "GET events/x | | 404",
                "GET events/99999 | | 404",
                "PUT events | | 405",
                "GET /OSGI-INF/x.json | | 404",
                "POST screenings | [ | 400",
                "POST screenings | {\"catalog\":\"/etc\"} | 400",
                "POST screenings | {\"hours\":1e9} | 400",
                "POST screenings | {\"detector\":\"x\"} | 422",
                "PUT defaults/estimator | {\"id\":\"x\"} | 422"
            })
    void refusesAWrongRequestWithItsCause(String route, String body, int status) throws Exception {
        Server.Answer answer = server.call(route, Objects.requireNonNullElse(body, ""));
        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.json()).containsOnlyKeys("key", "error");
    }

    @Test
    void refusesOtherHostsOtherOriginsAndHugeUploads() throws Exception {
        String own = "Host: " + server.root().getAuthority();
        assertThat(server.status(
                        "GET /api/v1/events HTTP/1.1",
                        own,
                        "Origin: http://" + server.root().getAuthority()))
                .isEqualTo(200);
        assertThat(server.status("GET /api/v1/events HTTP/1.1", "Host: localhost.example.org"))
                .isEqualTo(403);
        assertThat(server.status("POST /api/v1/demo HTTP/1.1", own, "Origin: http://127.0.0.1:1"))
                .isEqualTo(403);
        assertThat(server.status("POST /api/v1/demo HTTP/1.1", own, "Origin: null"))
                .isEqualTo(403);
        assertThat(server.status("GET /api/v1/events HTTP/1.1", own, "Sec-Fetch-Site: cross-site"))
                .isEqualTo(403);
        assertThat(server.status(
                        "POST /api/v1/messages HTTP/1.1", own, "Content-Length: 70000000", "Expect: 100-continue"))
                .isEqualTo(413);
        assertThat(server.get("/").headers().firstValue("Content-Security-Policy"))
                .get()
                .asString()
                .startsWith("default-src 'self'");
    }

    @Test
    void theWebhookHearsOfEachChangeOfLevelInOrderHoweverOftenItFails() throws Exception {
        server.add(Examples.message(130, "EXAMPLE DEB", "HOOKED"));
        server.add(Examples.message(130, "EXAMPLE DEB", "HOOKED", "T06:00", "T07:00"));
        server.add(Examples.message(130, "EXAMPLE DEB", "HOOKED", "T06:00", "T08:00", "HBR = 17", "HBR = 1"));
        Eventually.holds(() -> assertThat(server.get("/health").text())
                .contains("degraded", "503")
                .doesNotContain("secret"));
        HOOK_MENDED.set(true);
        Eventually.holds(() -> assertThat(webhook.requests())
                .filteredOn(request -> request.contains("HOOKED"))
                .map(request -> Json.object(request.split(" ", 2)[1].getBytes(StandardCharsets.UTF_8)))
                .map(change -> change.get("previous_level") + ">" + change.get("level"))
                .containsExactlyElementsOf(Stream.concat(
                                Collections.nCopies(HOOK_REFUSALS.get() + 1, "null>red").stream(),
                                Stream.of("red>yellow"))
                        .toList()));
    }

    @Test
    void theInboxWaitsForHalfWrittenFilesAndSetsBadOnesAside() throws Exception {
        Path inbox = Files.createDirectories(home.resolve("data/inbox"));
        String message = Examples.message(140);
        // It ends after the second state, where it reads as a whole message without a covariance.
        int cut = message.lastIndexOf("CR_R");
        Files.writeString(inbox.resolve("slow.cdm"), message.substring(0, cut));
        Files.writeString(inbox.resolve("whole.cdm"), Examples.message(141));
        Files.writeString(inbox.resolve("bad.cdm"), Examples.message(142, "EME2000", "MARS"));
        Files.writeString(inbox.resolve("later.cdm.part"), Examples.message(143));
        try (FileSystem zip = FileSystems.newFileSystem(home.resolve("mixed.zip"), Map.of("create", "true"))) {
            Files.copy(Distribution.CHECKOUT.resolve("examples/history.tle"), zip.getPath("history.tle"));
            Files.writeString(zip.getPath("a.cdm"), Examples.message(144));
        }
        Files.move(home.resolve("mixed.zip"), inbox.resolve("mixed.zip"));
        Eventually.holds(
                () -> assertThat(server.get("events?search=141").items()).hasSize(1));
        Files.writeString(inbox.resolve("slow.cdm"), message.substring(cut), StandardOpenOption.APPEND);

        Eventually.holds(() -> assertThat(inbox.resolve("done/slow.cdm")).exists());

        assertThat(server.get("events?search=140").items())
                .singleElement()
                .satisfies(event ->
                        assertThat(event).containsEntry("messages", 1.0).containsEntry("level", "red"));
        assertThat(inbox.resolve("rejected/bad.cdm.reason.txt")).content().contains("bad.cdm:17", "MARS");
        assertThat(inbox.resolve("later.cdm.part")).exists();
        assertThat(inbox.resolve("done/mixed.zip")).exists();
        assertThat(server.get("events?search=144").items()).hasSize(1);
        assertThat(server.get("objects/90009").list("anomalies"))
                .anySatisfy(row -> assertThat(row).containsEntry("kind", "in-plane"));
    }

    @Test
    void aScreeningJobFindsWhatTheCommandFinds() throws Exception {
        byte[] catalog = Files.readAllBytes(Distribution.CHECKOUT.resolve("examples/catalog.tle"));
        assertThat(server.call("POST element-sets", catalog).status()).isEqualTo(201);
        assertThat(server.call("POST element-sets", catalog).json()).containsEntry("added", 0.0);

        String job = ended("{\"start\":\"2026-03-01\",\"hours\":3}", "done");

        List<Map<String, String>> expected = new Shell(home)
                .rows(
                        "screen --catalog {} --start 2026-03-01 --hours 3",
                        Distribution.CHECKOUT.resolve("examples/catalog.tle"));
        assertThat(server.get(job + "/approaches").items())
                .isNotEmpty()
                .isSortedAccordingTo(Comparator.comparing(row -> -(Double) row.get("max_pc")))
                .map(row -> row.get("tca").toString().substring(0, 22))
                .containsExactlyInAnyOrderElementsOf(expected.stream()
                        .map(row -> row.get("tca").substring(0, 22))
                        .toList());
        assertThat(server.get(ended("{\"primaries\":[77]}", "failed")).text())
                .contains("the primary 77 was not screened");
        fitsCovariancesToTheStoredHistories();
        repeatsUntilCancelled();
        isCancelledWhileRunningAndLimitsTheQueue();
    }

    private static void fitsCovariancesToTheStoredHistories() throws Exception {
        Path examples = Distribution.CHECKOUT.resolve("examples");
        server.call("POST element-sets", Files.readAllBytes(examples.resolve("history.tle")));
        String job = ended(
                "{\"start\":\"2026-03-01\",\"hours\":1,\"primaries\":[90009],\"covariance\":\"history\"}", "done");
        String expected = new Shell(home)
                .rows(
                        "screen --catalog {} --start 2026-03-01 --hours 1 --primary 90009 --history {} {}",
                        examples.resolve("catalog.tle"),
                        examples.resolve("history.tle"),
                        examples.resolve("catalog.tle"))
                .get(0)
                .get("pc");
        assertThat((Double) server.get(job + "/approaches").items().get(0).get("pc"))
                .isCloseTo(Double.parseDouble(expected), withinPercentage(0.1));
        assertThat(server.get(job).text()).contains("default covariance of its regime");
    }

    private static void repeatsUntilCancelled() throws Exception {
        String first = ended("{\"hours\":0.1,\"every_hours\":1}", "done");
        Map<String, Object> next = server.get("jobs").items().get(0);
        assertThat(next).containsEntry("state", "waiting");
        assertThat(Instant.parse((String) next.get("due")))
                .isEqualTo(Instant.parse((String) server.get(first).json().get("due"))
                        .plusSeconds(3600));
        assertThat(server.call("POST " + path(next) + "/cancel", "").json()).containsEntry("state", "cancelled");
    }

    private static void isCancelledWhileRunningAndLimitsTheQueue() throws Exception {
        String year = path(server.call(
                        "POST screenings", "{\"start\":\"2026-03-01\",\"hours\":8000,\"detector\":\"alfano-negron\"}")
                .json());
        Eventually.holds(() -> assertThat(server.get(year).json()).containsEntry("state", "running"));
        assertThat(server.call("DELETE " + year, "").status()).isEqualTo(409);
        for (int i = 0; i <= 20; i++) {
            assertThat(server.call("POST screenings", "{\"hours\":0.01}").status())
                    .isEqualTo(i < 20 ? 202 : 429);
        }
        server.call("POST " + year + "/cancel", "");
        Eventually.holds(() -> assertThat(server.get(year).json()).containsEntry("state", "cancelled"));
        Eventually.holds(() -> assertThat(server.get("jobs").items().get(0)).containsEntry("state", "done"));
    }

    private static String ended(String order, String state) throws Exception {
        String job = path(server.call("POST screenings", order).json());
        Eventually.holds(() -> assertThat(server.get(job).json()).containsEntry("state", state));
        return job;
    }

    private static String path(Map<String, Object> job) {
        return "jobs/" + ((Double) job.get("id")).longValue();
    }

    @Test
    void aNewDefaultChangesAnEventOnlyOnRequestAndTheOldResultStays() throws Exception {
        String path = server.add(Examples.message(150));
        server.call("PUT defaults/estimator", "{\"id\":\"chan\"}");
        assertThat(server.call("PUT defaults/correlation", "{\"id\":\"none\"}").status())
                .isEqualTo(200);
        try {
            assertThat(server.get(path).json()).containsEntry("estimator", "disc");
            Map<String, Object> event =
                    server.call("POST " + path + "/assessments", "").json();
            assertThat(server.get("messages/" + ((Double) event.get("message_id")).longValue() + "/results")
                            .items())
                    .map(result -> result.get("estimator"))
                    .containsExactly("disc", "chan");
        } finally {
            server.call("PUT defaults/estimator", "{\"id\":\"auto\"}");
            server.call("PUT defaults/correlation", "{\"id\":\"density\"}");
        }
    }
}
