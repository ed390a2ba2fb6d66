package io.nearpass.cli.internal;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/** Writes a file whole or not at all, so that a failure leaves an earlier one as it was. */
final class OutputFile {
    private OutputFile() {}

    static void write(Session session, String name, String content) {
        Path target = session.terminal().path(name).toAbsolutePath();
        Path draft = target.resolveSibling(
                "." + target.getFileName() + "." + ProcessHandle.current().pid());
        try {
            for (Path input : session.inputs()) {
                if (Files.isRegularFile(target) && Files.exists(input) && Files.isSameFile(input, target)) {
                    throw new IOException("it is one of the inputs");
                }
            }
            if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
                    && !Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)) {
                // A link or a device must not be replaced.
                Files.writeString(target, content);
                return;
            }
            try {
                Files.writeString(draft, content);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (NoSuchFileException e) {
            session.fail("cannot write " + name + ": its folder does not exist");
        } catch (FileSystemException e) {
            session.fail(
                    "cannot write " + name + ": " + Objects.requireNonNullElse(e.getReason(), "permission denied"));
        } catch (IOException e) {
            session.fail("cannot write " + name + ": " + e.getMessage());
        }
    }
}
