package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.it.support.Distribution;
import io.nearpass.it.support.Shell;
import io.nearpass.it.support.Shell.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archives, far from the checkout. */
@Tag("slow")
class ArchiveTest {
    @ParameterizedTest
    @CsvSource({"*.tar.gz, 17", "*.zip, 25"})
    void runsTheDemoFromAPathWithSpaces(String pattern, int java, @TempDir Path temporary) throws Exception {
        Path folder = Files.createDirectory(temporary.resolve("my tools"));
        Shell shell = new Shell(folder).with("JAVA_HOME", jdk(java).toString()).with("NEARPASS_HOME", "");
        String archive =
                Distribution.only(Distribution.FOLDER.getParent(), pattern).toString();
        Shell.Job unpacking = archive.endsWith(".zip")
                ? shell.start(Path.of("unzip"), "-q", archive)
                : shell.start(Path.of("tar"), "xzf", archive);
        assertThat(unpacking.finish().code()).isZero();
        Path bin = Distribution.only(folder, "nearpass-*").resolve("bin");

        Result result = shell.start(bin.resolve("nearpass"), "demo").finish();

        assertThat(result.err()).isEmpty();
        assertThat(result.out()).contains("1.82e-04", "the collision");
        assertThat(bin.resolve("nearpass.cmd")).exists();
    }

    /** Looks beside the JDK that runs the tests. */
    private static Path jdk(int version) throws IOException {
        try (Stream<Path> jdks =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            for (Path jdk : jdks.toList()) {
                Path release = jdk.resolve("release");
                if (Files.exists(release) && Files.readString(release).contains("JAVA_VERSION=\"" + version)) {
                    return jdk;
                }
            }
        }
        return Assumptions.abort("no JDK " + version + " is installed");
    }
}
