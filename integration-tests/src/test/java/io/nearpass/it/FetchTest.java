package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.it.support.Eventually;
import io.nearpass.it.support.Receiver;
import io.nearpass.it.support.Server;
import io.nearpass.it.support.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Downloads from a mock on loopback, by the command and by a server's schedule. */
@DisabledOnOs(OS.WINDOWS)
class FetchTest {
    private static final String STATIONS = """
            NORAD_CAT_ID,OBJECT_NAME,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,\
            ARG_OF_PERICENTER,MEAN_ANOMALY,BSTAR
            90500,STATION,2026-03-01T00:00:00,15.5,0.001,51.6,10,20,30,0.0001
            """;

    @Test
    void theCommandAndTheServerShareOneDownloadAndStopAtARefusal(@TempDir Path home) throws Exception {
        try (Receiver celestrak =
                new Receiver(request -> request.contains("stations") ? "200 " + STATIONS : "403 <b>Blocked</b>")) {
            Path etc = Files.createDirectory(home.resolve("etc"));
            Files.writeString(
                    etc.resolve("io.nearpass.sources.cfg"), "cache.folder = cache\ncelestrak.url = " + celestrak.url());
            Shell shell = new Shell(home);
            assertThat(shell.run("fetch celestrak ../x").code()).isEqualTo(2);
            assertThat(shell.run("fetch celestrak stations").out()).isEqualTo(STATIONS);

            try (Server server = Server.start(shell)) {
                Files.writeString(etc.resolve("io.nearpass.intake.cfg"), "feeds = celestrak stations");
                Eventually.holds(() -> assertThat(server.get("objects").text()).contains("STATION"));
                assertThat(celestrak.requests()).containsExactly("/NORAD/elements/gp.php?GROUP=stations&FORMAT=CSV ");

                Files.writeString(
                        etc.resolve("io.nearpass.intake.cfg"), "feeds = celestrak active, celestrak starlink");
                Eventually.holds(
                        () -> assertThat(server.get("/health").list("problems")).hasSize(2));
                Eventually.holds(
                        () -> assertThat(server.job().err()).content().contains("CelesTrak answers 403: Blocked"));
                assertThat(celestrak.requests()).hasSize(2);
            }
        }
    }
}
