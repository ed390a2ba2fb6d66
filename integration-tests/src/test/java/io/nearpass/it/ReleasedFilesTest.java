package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.api.history.ErrorModel;
import io.nearpass.astro.BuiltInData;
import io.nearpass.formats.Collected;
import io.nearpass.formats.ErrorModelFile;
import io.nearpass.formats.Source;
import io.nearpass.it.support.Distribution;
import io.nearpass.it.support.Server;
import io.nearpass.it.support.Shell;
import io.nearpass.views.rows.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What users stored with a release opens, whole. The samples are never rewritten. */
class ReleasedFilesTest {
    private static final Path RELEASED = Distribution.CHECKOUT.resolve("released");

    @DisabledOnOs(OS.WINDOWS)
    @Test
    void theStoreOfVersionOneOpensWhole(@TempDir Path home) throws Exception {
        try (InputStream packed = new GZIPInputStream(Files.newInputStream(RELEASED.resolve("store-1.mv.db.gz")))) {
            Files.copy(packed, Files.createDirectory(home.resolve("data")).resolve("nearpass.mv.db"));
        }
        try (Server server = Server.start(new Shell(home))) {
            Map<String, Object> answers = Json.object(Files.readAllBytes(RELEASED.resolve("store-1.json")));
            for (Map.Entry<String, Object> answer : answers.entrySet()) {
                assertHolds(server.get(answer.getKey()).json(), answer.getValue());
            }
            assertThat(server.get("messages/1/original").text()).contains("example-crossing");
            assertThat(server.get("events/1/explanation").json()).containsEntry("hbr_m", 1.0);
            assertThat(server.call(
                                    "POST messages",
                                    server.get("messages/1/original").body())
                            .json())
                    .containsEntry("added", 0.0);
        }
    }

    /** Later versions may add fields. */
    private static void assertHolds(Object actual, Object expected) {
        if (expected instanceof Map<?, ?> fields) {
            fields.forEach((name, value) -> assertHolds(((Map<?, ?>) actual).get(name), value));
        } else if (expected instanceof List<?> items) {
            assertThat((List<?>) actual).hasSameSizeAs(items);
            IntStream.range(0, items.size()).forEach(i -> assertHolds(((List<?>) actual).get(i), items.get(i)));
        } else {
            assertThat(actual).isEqualTo(expected);
        }
    }

    @Test
    void theModelFileOfVersionOneOpensWhole() throws IOException {
        Path file = RELEASED.resolve("error-models-1.json");
        ErrorModelFile format = new ErrorModelFile(BuiltInData.newContext());
        Collected<ErrorModel> read = new Collected<>();
        format.read(Source.of(file), read);
        StringWriter again = new StringWriter();
        format.write(read.items(), again);
        UnaryOperator<String> content =
                text -> "{\"models\":" + text.replaceAll("\"nearpass_error_model\":\\d+,", "") + "}";
        assertThat(read.items()).hasSize(2);
        assertHolds(
                Json.object(content.apply(again.toString()).getBytes(StandardCharsets.UTF_8)),
                Json.object(content.apply(Files.readString(file)).getBytes(StandardCharsets.UTF_8)));
    }
}
