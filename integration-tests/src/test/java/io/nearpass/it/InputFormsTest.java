package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.it.support.Csv;
import io.nearpass.it.support.Distribution;
import io.nearpass.it.support.Shell;
import io.nearpass.it.support.Shell.Result;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What only a whole process can show: the machine's locale and time zone, and configuration files as people save them.
 */
@DisabledOnOs(OS.WINDOWS)
class InputFormsTest {
    private static final Path MESSAGE = Distribution.CHECKOUT.resolve("examples/messages/crossing.cdm");

    private Path home;
    private Shell shell;

    @BeforeEach
    void prepare(@TempDir Path folder) throws Exception {
        home = folder;
        shell = new Shell(folder);
        Files.createDirectory(folder.resolve("etc"));
    }

    @Test
    @Tag("slow")
    void localeAndTimeZoneChangeNothing() throws Exception {
        Result plain = shell.run("explain {}", MESSAGE);
        assertThat(plain.code()).isZero();
        for (String language : List.of("tr -Duser.country=TR", "ar -Duser.country=EG")) {
            shell.with(
                    "JAVA_OPTS", "-Duser.timezone=Asia/Kathmandu -Dfile.encoding=US-ASCII -Duser.language=" + language);
            assertThat(shell.run("explain {}", MESSAGE)).as(language).isEqualTo(plain);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
    void readsConfigurationAsEditorsSaveIt(String encoding) throws Exception {
        Files.writeString(
                home.resolve("etc/io.nearpass.engine.cfg"),
                "# Réglages\r\n\r\nDefault.Estimator\u00a0=\t\"chan\" \r\nred.treshold = 1\r\n",
                Charset.forName(encoding));
        Result result = shell.run("assess {} --format csv", MESSAGE);
        assertThat(Csv.rows(result.out()).get(0)).containsEntry("estimator", "chan");
        assertThat(result.err()).contains("the key 'red.treshold' is ignored", "red.threshold");
    }
}
