package io.nearpass.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearpass.api.Finding;
import io.nearpass.api.InputException;
import io.nearpass.api.pc.ConjunctionMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
    private static final ConjunctionMessage CLEAN = Samples.cdm(Samples.KVN);

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void decodesEveryEncodingAndLineEnd(String encoding) {
        for (String mark : encoding.startsWith("UTF") ? List.of("", "\ufeff") : List.of("")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                // Long enough for characters and line ends to straddle the buffers.
                String text = (mark + Samples.KVN.replace("\n", end)).repeat(20);
                Collected<ConjunctionMessage> found =
                        Samples.cdms(Source.of("sample", text.getBytes(Charset.forName(encoding))));
                assertThat(found.items()).hasSize(20).containsOnly(CLEAN);
            }
        }
    }

    @Test
    void unpacksArchives() throws IOException {
        byte[] packed = Samples.gzip(Samples.KVN.getBytes(StandardCharsets.UTF_8));
        assertThat(Samples.onlyItem(Samples.cdms(Source.of("sample", packed)))).isEqualTo(CLEAN);
        Collected<ConjunctionMessage> found =
                Samples.cdms(Source.of("a.zip", Samples.zip(Samples.KVN, "notes", Samples.XML)));
        assertThat(found.items())
                .extracting(ConjunctionMessage::source)
                .containsExactly("a.zip/files/0", "a.zip/files/2");
        assertThat(found.warnings()).hasSize(1);
        assertThat(found.errors()).isEmpty();
    }

    @Test
    void noticesEveryCutInAnArchive() throws IOException {
        byte[] zip = Samples.zip(Samples.TLE, Samples.TLE);
        byte[] gzip = Samples.gzip(Samples.TLE.getBytes(StandardCharsets.UTF_8));
        int endRecord = 22;
        for (byte[] whole : List.of(Arrays.copyOf(zip, zip.length - endRecord), gzip)) {
            for (int length = 0; length < whole.length; length++) {
                assertThat(Samples.sets(Source.of("cut", Arrays.copyOf(whole, length)))
                                .errors())
                        .hasSize(1);
            }
        }
    }

    @Test
    void readsAFolderInOrderAndSkipsOnlyStrangers(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("b.txt"), Samples.KVN);
        Files.writeString(Files.createDirectory(folder.resolve("a")).resolve("x"), Samples.XML);
        Files.writeString(folder.resolve(".hidden"), Samples.KVN);
        Files.writeString(folder.resolve("c.csv"), Samples.CSV);
        Files.writeString(folder.resolve("d.txt"), Samples.KVN.substring(0, 300));
        Files.writeString(folder.resolve("e.cdm"), "");
        Collected<ConjunctionMessage> found = Samples.cdms(Source.of(folder));
        assertThat(found.items())
                .extracting(message -> Path.of(message.source()))
                .containsExactly(folder.resolve("a/x"), folder.resolve("b.txt"));
        assertThat(found.warnings()).extracting(Finding::key).containsExactly("input.skipped");
        assertThat(found.errors()).extracting(InputException::key).containsExactly("message.cut-off", "input.empty");
    }

    @Test
    void refusesWhatHoldsNothingToRead(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("public.csv"), "CDM_ID,TCA,MIN_RNG,PC\n1,2024-03-01,200,1e-4\n");
        assertThat(Samples.onlyError(Samples.cdms(Source.of(folder))).key()).isEqualTo("input.empty");
        assertThatThrownBy(() -> Samples.CDM_READER.readOne(table)).hasMessageContaining("have no states");
        assertThat(Samples.onlyError(Samples.cdms(Source.of(folder.resolve("no"))))
                        .key())
                .isEqualTo("input.missing");
    }

    @Test
    void refusesInputPastALimit() throws IOException {
        byte[] nested = Samples.KVN.getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < 4; i++) {
            nested = Samples.gzip(nested);
        }
        List<Source> sources = List.of(
                Source.of("nested", nested),
                Samples.source(Samples.KVN + "x".repeat(1_100_000)),
                Samples.source(Samples.KVN + "KEY = 123456789\n".repeat(200_000)),
                Samples.source(Samples.XML.replace("TEST", "<a>".repeat(40) + "</a>".repeat(40))));
        assertThat(sources)
                .allSatisfy(source -> assertThat(
                                Samples.onlyError(Samples.cdms(source)).key())
                        .isEqualTo("input.limit"));
    }

    @Test
    void passesOnWhatAListenerThrows() {
        RuntimeException closedPipe = new UncheckedIOException(new IOException("closed"));
        List<InputException> errors = new ArrayList<>();
        ReadListener<ConjunctionMessage> failing = new ReadListener<>() {
            @Override
            public void item(ConjunctionMessage item) {
                throw closedPipe;
            }

            @Override
            public void error(InputException error) {
                errors.add(error);
            }

            @Override
            public void warning(Finding warning) {
                throw new AssertionError(warning);
            }
        };
        assertThatThrownBy(() -> Samples.CDM_READER.read(Samples.source(Samples.KVN), failing))
                .isSameAs(closedPipe);
        assertThat(errors).isEmpty();
    }
}
