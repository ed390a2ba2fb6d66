package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.nearpass.it.support.Distribution;
import io.nearpass.it.support.Eventually;
import io.nearpass.it.support.Examples;
import io.nearpass.it.support.Shell;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The KAR in a stock Karaf that can download nothing. */
class KarafTest {
    private static final Path TARGET = Distribution.CHECKOUT.resolve("features/karaf/target");

    @Test
    void featuresHoldEveryBundleOfTheDistribution() throws Exception {
        String features = Files.readString(TARGET.resolve("feature/feature.xml"));
        for (Path jar : Distribution.bundles("nearpass-")) {
            assertThat(features).contains("/" + jar.getFileName().toString().replaceFirst("-\\d.*", "/"));
        }
    }

    @Tag("slow")
    @Test
    void installsOfflineAndAssessesFromTheConsole(@TempDir Path folder) throws Exception {
        assumeTrue(Runtime.version().feature() < 25, "Karaf 4.4.10 does not start on Java 25");
        Shell shell = new Shell(folder).with("JAVA_OPTS", "-Xmx512m");
        Path archive = Distribution.CHECKOUT.resolve("integration-tests/target/hosts/apache-karaf.tar.gz");
        assertThat(shell.start(Path.of("tar"), "xzf", archive.toString(), "--strip-components=1")
                        .finish()
                        .code())
                .isZero();
        append(
                folder.resolve("etc/org.ops4j.pax.url.mvn.cfg"),
                "org.ops4j.pax.url.mvn.repositories =",
                "org.ops4j.pax.url.mvn.localRepository = " + shell.temporaryFolder(),
                "org.ops4j.pax.url.mvn.offline = true");
        Files.writeString(
                folder.resolve("etc/org.apache.felix.http.cfg"),
                "org.apache.felix.http.host = 127.0.0.1\norg.osgi.service.http.port = *");
        append(
                folder.resolve("etc/system.properties"),
                "org.apache.felix.http.host = 127.0.0.1",
                "org.apache.felix.http.require.config = true");
        append(folder.resolve("etc/org.apache.karaf.shell.cfg"), "sshHost = 127.0.0.1", "sshPort = 0");
        append(
                folder.resolve("etc/org.apache.karaf.management.cfg"),
                "rmiRegistryHost = 127.0.0.1",
                "rmiServerHost = 127.0.0.1");
        Files.copy(Distribution.only(TARGET, "*.kar"), folder.resolve("deploy/nearpass.kar"));
        Files.copy(Distribution.CHECKOUT.resolve("examples/messages/crossing.cdm"), folder.resolve("a.cdm"));

        Shell.Job karaf = shell.start(folder.resolve("bin/karaf"));
        try (PrintWriter console = new PrintWriter(karaf.process().outputWriter(), true)) {
            type(console, karaf, "nearpass:providers", "auto +default");
            type(console, karaf, "nearpass:use estimator flux", "is now flux");
            type(console, karaf, "nearpass:assess a.cdm", Examples.PC + ".* flux ");
            type(
                    console,
                    karaf,
                    "feature:install nearpass-web; service:list org.osgi.service.servlet.runtime.HttpServiceRuntime",
                    "http://127.0.0.1:\\d+/");
            URI events = URI.create(Files.readString(karaf.out())
                    .replaceFirst("(?s).*(http://127.0.0.1:\\d+/).*", "$1nearpass/api/v1/events"));
            Eventually.holds(() -> assertThat(HttpClient.newHttpClient()
                            .send(HttpRequest.newBuilder(events).build(), HttpResponse.BodyHandlers.ofString())
                            .body())
                    .contains("\"total\":0"));
        } finally {
            karaf.process().descendants().forEach(ProcessHandle::destroyForcibly);
            karaf.process().destroyForcibly().waitFor();
        }
    }

    private static void append(Path file, String... lines) throws IOException {
        Files.writeString(file, "\n" + String.join("\n", lines) + "\n", StandardOpenOption.APPEND);
    }

    /** Repeats a command until it answers, since Karaf installs in the background. */
    private static void type(PrintWriter console, Shell.Job karaf, String command, String answer) throws Exception {
        for (int i = 0;
                i < 90
                        && !Pattern.compile(answer)
                                .matcher(Files.readString(karaf.out()))
                                .find();
                i++) {
            console.println(command);
            Thread.sleep(1000);
        }
        assertThat(Files.readString(karaf.out())).containsPattern(answer);
    }
}
