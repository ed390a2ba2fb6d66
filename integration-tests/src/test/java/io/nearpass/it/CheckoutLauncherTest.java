package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.it.support.Distribution;
import io.nearpass.it.support.Shell;
import io.nearpass.it.support.Shell.Job;
import io.nearpass.it.support.Shell.Result;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./nearpass} builds, shown in a small checkout with a mock Maven. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutLauncherTest {
    private static final String MOCK_MAVEN = """
            #!/bin/sh
            echo build >>builds
            echo "Maven talks"
            sleep 0.2
            target=features/standalone/target
            mkdir -p $target/nearpass/bin
            printf '#!/bin/sh\\necho "$1 in ${NEARPASS_HOME##*/}"' >$target/nearpass/bin/nearpass
            chmod +x $target/nearpass/bin/nearpass
            [ ! -e broken ] && touch $target/nearpass.built
            """;

    private Path checkout;
    private Path source;
    private Path launcher;
    private Shell shell;

    @BeforeEach
    void prepare(@TempDir Path folder) throws IOException {
        checkout = folder.resolve("my checkout");
        source = Files.createDirectories(checkout.resolve("bundles/api/src/main/java"))
                .resolve("Type.java");
        Files.createFile(source);
        Files.createFile(checkout.resolve("pom.xml"));
        Files.createDirectory(checkout.resolve("features"));
        Files.copy(Distribution.CHECKOUT.resolve("nearpass"), checkout.resolve("nearpass"));

        Path bin = Files.createDirectory(folder.resolve("bin"));
        assertThat(Files.writeString(bin.resolve("mvn"), MOCK_MAVEN).toFile().setExecutable(true))
                .isTrue();
        launcher = Files.createSymbolicLink(bin.resolve("link"), Path.of("../my checkout/nearpass"));
        shell = new Shell(folder)
                .with("NEARPASS_HOME", "")
                .with("PATH", bin + File.pathSeparator + System.getenv("PATH"));
    }

    private Result run() throws Exception {
        return shell.start(launcher, "demo").finish();
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds")).size();
    }

    @Test
    void buildsOnceForSeveralRunsAndKeepsMavenOffStandardOutput() throws Exception {
        List<Job> jobs =
                List.of(shell.start(launcher, "a b"), shell.start(launcher, "a b"), shell.start(launcher, "a b"));

        for (Job job : jobs) {
            assertThat(job.finish().out()).isEqualTo("a b in my checkout\n");
        }
        assertThat(run()).isEqualTo(new Result(0, "demo in my checkout\n", ""));
        assertThat(builds()).isOne();
    }

    @Test
    void runsNothingAfterAFailedBuildAndTriesAgain() throws Exception {
        Path broken = Files.createFile(checkout.resolve("broken"));
        Result failed = run();
        assertThat(failed.code()).isOne();
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("Maven talks", "the build failed");

        Files.delete(broken);
        assertThat(run().code()).isZero();
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void rebuildsWhenASourceIsChangedOrDeletedButNotForOtherFiles() throws Exception {
        run();
        Files.createFile(checkout.resolve("bundles/api/notes.txt"));
        run();
        assertThat(builds()).isOne();

        Files.writeString(source, "class Type {}");
        run();
        assertThat(builds()).isEqualTo(2);

        Files.delete(source);
        run();
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void saysThatMavenIsMissing() throws Exception {
        Result result = shell.with("PATH", checkout.toString())
                .start(checkout.resolve("nearpass"))
                .finish();

        assertThat(result.code()).isOne();
        assertThat(result.err()).contains("mvn is not on the PATH").hasLineCount(1);
    }
}
