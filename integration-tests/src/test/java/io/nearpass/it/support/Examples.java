package io.nearpass.it.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;

/** Commands on the project's examples. */
public final class Examples {
    public static final String ASSESS = "assess examples/messages/crossing.cdm";
    public static final String SCREEN = "screen --catalog examples/catalog.tle --start 2026-03-01 --hours 1";

    /** The Pc of that message as a table shows it. */
    public static final String PC = "1.16e-02";

    private Examples() {}

    /** Returns that message with another secondary, and with each of some texts replaced by the next. */
    public static String message(int secondary, String... changes) {
        try {
            String text = Files.readString(Distribution.CHECKOUT.resolve("examples/messages/crossing.cdm"))
                    .replace("= 90002", "= " + secondary);
            for (int i = 0; i < changes.length; i += 2) {
                text = text.replace(changes[i], changes[i + 1]);
            }
            return text;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
