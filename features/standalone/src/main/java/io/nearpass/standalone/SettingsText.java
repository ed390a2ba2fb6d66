package io.nearpass.standalone;

import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;

/** The text of a configuration file, as editors save it. */
final class SettingsText {
    private static final int MOST_BYTES = 1 << 20;

    private SettingsText() {}

    /**
     * Returns the keys and values of a properties file.
     *
     * @param own whether it configures Nearpass itself, whose keys are in lower case and whose values need no escapes
     */
    static Map<String, String> read(Path file, boolean own) throws IOException {
        if (Files.size(file) > MOST_BYTES) {
            throw new IllegalArgumentException("it is over the limit of 1 MiB");
        }
        String text = decode(Files.readAllBytes(file)).replace("\uFEFF", "").replaceAll("\\p{Zs}", " ");
        Properties properties = new Properties();
        // A Windows path keeps its backslashes, be they doubled or not.
        properties.load(new StringReader(own ? text.replace("\\\\", "\\").replace("\\", "\\\\") : text));
        Map<String, String> settings = new HashMap<>();
        for (String key : properties.stringPropertyNames()) {
            if (key.isEmpty()) {
                throw new IllegalArgumentException("a line has a value but no key");
            }
            String value = properties.getProperty(key).strip();
            settings.put(
                    own ? key.toLowerCase(Locale.ROOT) : key,
                    own ? value.replaceFirst("^([\"'])(.*)\\1$", "$2").replace('\u2212', '-') : value);
        }
        return settings;
    }

    private static String decode(byte[] bytes) {
        if (bytes.length > 1 && (bytes[0] == (byte) 0xfe || bytes[0] == 0)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        if (bytes.length > 1 && (bytes[0] == (byte) 0xff || bytes[1] == 0)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
