package io.nearpass.sources.internal;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A Space-Track account. It is no record, so that no log can print it. */
final class Credentials {
    private final String user;
    private final String password;

    private Credentials(String user, String password) {
        this.user = user;
        this.password = password;
    }

    /** Takes them from the environment, or else from a file. */
    static Credentials find(Map<String, String> environment, String file) throws Failure {
        String user = environment.getOrDefault("SPACETRACK_USER", "");
        String password = environment.getOrDefault("SPACETRACK_PASSWORD", "");
        if (!user.isEmpty() && !password.isEmpty()) {
            return new Credentials(user, password);
        }
        if (file.isBlank()) {
            throw new Failure(
                    Failure.Kind.LOCAL,
                    "set SPACETRACK_USER and SPACETRACK_PASSWORD, or credentials.file in " + SourcesConfig.PID);
        }
        try {
            List<String> lines = Files.readString(Path.of(file))
                    .replace("\uFEFF", "")
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
            if (lines.size() == 2) {
                return new Credentials(lines.get(0).strip(), lines.get(1).strip());
            }
        } catch (IOException | InvalidPathException e) {
            throw new Failure(Failure.Kind.LOCAL, "cannot read " + file + " as UTF-8");
        }
        throw new Failure(Failure.Kind.LOCAL, file + ": expected two lines, the user and the password");
    }

    String form() {
        return "identity=" + encoded(user) + "&password=" + encoded(password);
    }

    /** Returns a text without them, since a server may quote a request in its answer. */
    String hiddenIn(String text) {
        return Stream.of(password, encoded(password), user, encoded(user))
                .reduce(text, (rest, secret) -> rest.replace(secret, "***"));
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
