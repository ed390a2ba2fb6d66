package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.nearpass.it.fixture.command.EchoCommand;
import io.nearpass.it.support.Distribution;
import io.nearpass.it.support.Eventually;
import io.nearpass.it.support.Shell;
import io.nearpass.it.support.Shell.Job;
import io.nearpass.it.support.Shell.Result;
import io.nearpass.it.support.TestBundle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The distribution's launcher and host, as processes. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private Path folder;
    private Shell shell;

    @BeforeEach
    void prepare(@TempDir Path temporary) throws Exception {
        folder = Files.createDirectory(temporary.resolve("some where"));
        shell = new Shell(folder);
        TestBundle.of("test.command", EchoCommand.class).writeTo(folder.resolve("my plugins/echo.jar"));
    }

    @Test
    void passesArgumentsInAndTheExitCodeOutThroughALink() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Distribution.LAUNCHER);

        Result result = shell.start(link, "3", "a b", "--plugins", "my plugins", "", "*", "--", "--plugins")
                .finish();
        Files.delete(link); // JUnit warns of a link that leaves its folder.

        assertThat(result).isEqualTo(new Result(3, "3|a b||*|--|--plugins\n", ""));
    }

    @Test
    void runsSeveralTimesAtOnceAndLeavesNothing() throws Exception {
        List<Job> jobs = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            jobs.add(shell.start(Distribution.LAUNCHER, "--plugins=my plugins", Integer.toString(i)));
        }

        for (int i = 0; i < jobs.size(); i++) {
            assertThat(jobs.get(i).finish()).isEqualTo(new Result(i, i + "\n", ""));
        }
        assertThat(shell.temporaryFolder()).isEmptyDirectory();
    }

    @Test
    void endsQuietlyOnASignal() throws Exception {
        Job job = shell.start(Distribution.LAUNCHER, "wait", "--plugins", "my plugins");
        try {
            Eventually.holds(() -> assertThat(job.out()).hasContent("wait"));
            assertThat(shell.temporaryFolder()).isNotEmptyDirectory();
        } finally {
            job.process().destroy();
        }

        assertThat(job.finish()).isEqualTo(new Result(128 + 15, "wait\n", ""));
        assertThat(shell.temporaryFolder()).isEmptyDirectory();
    }

    @Test
    void reportsEachBadFileInOneLineAndRunsOn() throws Exception {
        Path deploy = folder.resolve("deploy");
        TestBundle.estimator("1.0.0", "0.25")
                .with("Import-Package", "com.example.absent, *")
                .writeTo(deploy.resolve("a.jar"));
        Files.writeString(deploy.resolve("b.jar"), "not a jar");
        new JarOutputStream(Files.newOutputStream(deploy.resolve("c.jar")), new Manifest()).close();
        Files.writeString(deploy.resolve("d.cfg"), "service.ranking = high");

        Result result = shell.nearpass("0", "--plugins", "my plugins");

        assertThat(result.code()).isZero();
        assertThat(result.err().replace(deploy + "/", "").lines())
                .containsExactlyInAnyOrder(
                        "nearpass: a.jar does not resolve: missing (osgi.wiring.package=com.example.absent)",
                        "nearpass: b.jar is not a complete jar, and is left until it changes",
                        "nearpass: c.jar is not an OSGi bundle: its manifest has no Bundle-SymbolicName",
                        "nearpass: d.cfg is ignored: service.ranking must be a whole number, but is 'high'");
    }

    @Test
    void saysWhatIsMissingWhenNoCommandAppears() throws Exception {
        Path launcher = Distribution.copyTo(folder.resolve("a copy"));
        for (Path cli : Distribution.bundles("nearpass-cli")) {
            Files.delete(folder.resolve("a copy/bundles").resolve(cli.getFileName()));
        }
        Files.move(folder.resolve("my plugins"), folder.resolve("deploy"));
        Files.writeString(
                folder.resolve("deploy/" + EchoCommand.class.getName() + ".cfg"), "launch.target = (absent=*)");

        Result result = shell.start(launcher, "0").finish();

        assertThat(result.code()).isOne();
        assertThat(result.err()).contains("no bundle offers the command line", "EchoCommand lacks the service");
    }

    @Test
    void makesAClassArchiveAndSurvivesItsDamage() throws Exception {
        assumeTrue(Files.exists(Path.of(System.getProperty("java.home"), "lib/server/classes_nocoops.jsa")));
        Path launcher = Distribution.copyTo(folder.resolve("a copy"));
        Files.move(folder.resolve("my plugins"), folder.resolve("deploy"));
        Files.createFile(folder.resolve("a.cdm"));
        Result expected = new Result(0, "assess|a.cdm\n", "");

        assertThat(shell.start(launcher, "assess", "a.cdm").finish()).isEqualTo(expected);
        assertThat(shell.start(launcher, "assess", "a.cdm").finish()).isEqualTo(expected);

        Path archive;
        try (Stream<Path> files = Files.list(folder.resolve("a copy/cache"))) {
            archive = files.filter(file -> file.toString().endsWith(".jsa"))
                    .findAny()
                    .orElseThrow();
        }
        byte[] whole = Files.readAllBytes(archive);
        Files.delete(archive);
        Files.write(archive, Arrays.copyOf(whole, whole.length / 3));
        assertThat(shell.start(launcher, "assess", "a.cdm").finish()).isEqualTo(expected);
        assertThat(Files.size(archive)).isGreaterThan(whole.length / 2);
    }

    @Test
    void refusesAMissingPluginFolder() throws Exception {
        assertThat(shell.nearpass("demo", "--plugins", "absent"))
                .isEqualTo(new Result(2, "", "nearpass: --plugins needs a folder, but absent is none\n"));
        assertThat(shell.nearpass("--plugins")).isEqualTo(new Result(2, "", "nearpass: --plugins needs a folder\n"));
    }

    @Test
    void refusesAMissingOrOldJava() throws Exception {
        Path jdk = folder.resolve("old jdk");
        shell.with("JAVA_HOME", jdk.toString());
        assertThat(shell.nearpass().err()).contains("old jdk, which holds no bin/java");

        Files.createDirectories(jdk.resolve("bin"));
        assertThat(Files.createFile(jdk.resolve("bin/java")).toFile().setExecutable(true))
                .isTrue();
        Files.writeString(jdk.resolve("release"), "JAVA_VERSION=\"11.0.2\"\n");
        Result result = shell.nearpass();
        assertThat(result.code()).isOne();
        assertThat(result.err()).contains("Java 17 or later is needed", "version 11.0.2");
    }
}
