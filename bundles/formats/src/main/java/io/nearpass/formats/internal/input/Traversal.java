package io.nearpass.formats.internal.input;

import io.nearpass.api.InputException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** One pass over a source: opens its folders and archives, and hands on each text of the wanted kind. */
public final class Traversal {
    private static final byte[] GZIP = {0x1f, (byte) 0x8b};
    private static final byte[] ZIP = {'P', 'K', 3, 4};

    private final List<Content> wanted;
    private final Consumer<Text> parser;
    private final Sink<?> sink;

    /** How many files were parsed or reported as errors. */
    private int answered;

    /** How many more bytes the present file may unpack to. */
    private long allowance;

    /** Creates a pass that gives texts to a parser, and reports all else to a sink. */
    public Traversal(List<Content> wanted, Consumer<Text> parser, Sink<?> sink) {
        this.wanted = wanted;
        this.parser = parser;
        this.sink = sink;
    }

    /** Visits a file or a folder. */
    public void visit(Path path) {
        if (Files.isDirectory(path)) {
            folder(path, 1);
            requireAnswer(path.toString(), "folder");
        } else {
            file(path, false);
        }
    }

    /** Visits a stream, and leaves it open. */
    public void visit(String name, InputStream bytes) {
        allowance = Limits.BYTES;
        guarded(name, () -> unpack(name, bytes, false, 0));
    }

    private void folder(Path folder, int depth) {
        guarded(folder.toString(), () -> {
            if (depth > Limits.NESTING) {
                throw Limits.passed(folder.toString(), 0, Limits.NESTING, "levels of folders");
            }
            List<Path> entries;
            try (Stream<Path> listing = Files.list(folder)) {
                entries = listing.filter(entry -> !isHidden(String.valueOf(entry.getFileName())))
                        .sorted()
                        .toList();
            }
            for (Path entry : entries) {
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    folder(entry, depth + 1);
                } else if (Files.isRegularFile(entry) || !Files.exists(entry)) {
                    file(entry, true);
                } else {
                    sink.warning("input.skipped", entry.toString(), 0, "skipped: not a plain file or folder");
                }
            }
        });
    }

    private void file(Path file, boolean listed) {
        String name = file.toString();
        allowance = Limits.BYTES;
        guarded(name, () -> {
            try (InputStream bytes = Files.newInputStream(file)) {
                unpack(name, bytes, listed, 0);
            }
        });
    }

    private void unpack(String name, InputStream bytes, boolean listed, int depth) throws IOException {
        if (depth > Limits.ARCHIVE_NESTING) {
            throw Limits.passed(name, 0, Limits.ARCHIVE_NESTING, "levels of archives");
        }
        byte[] start = bytes.readNBytes(ZIP.length);
        InputStream whole = new Metered(name, start, bytes);
        if (Arrays.equals(start, ZIP)) {
            archive(name, whole, listed, depth);
        } else if (Arrays.equals(Arrays.copyOf(start, GZIP.length), GZIP)) {
            try (InputStream unpacked = new GZIPInputStream(whole)) {
                unpack(name, unpacked, listed, depth + 1);
            }
        } else {
            text(new Text(name, new Decoder(whole)), listed);
        }
    }

    private void archive(String name, InputStream bytes, boolean listed, int depth) throws IOException {
        int before = answered;
        try (ZipArchive zip = new ZipArchive(bytes)) {
            int count = 0;
            for (String entry = zip.nextFile(); entry != null; entry = zip.nextFile()) {
                if (++count > Limits.COUNT) {
                    throw Limits.passed(name, 0, Limits.COUNT, "files in an archive");
                }
                if (!isHidden(entry.substring(entry.lastIndexOf('/') + 1))) {
                    member(name + "/" + Excerpt.printable(entry), zip.content(), depth + 1);
                }
            }
        }
        if (!listed && answered == before) {
            requireAnswer(name, "archive");
        }
    }

    private void member(String name, InputStream bytes, int depth) throws IOException {
        try {
            unpack(name, bytes, true, depth);
        } catch (InputException e) {
            if (allowance < 0) {
                throw e;
            }
            fail(e);
        }
        // Unpacked here and not by the archive, so that what was skipped counts towards the limit too.
        new Metered(name, new byte[0], bytes).transferTo(OutputStream.nullOutputStream());
    }

    private void text(Text text, boolean listed) {
        Content found = Content.of(text.head());
        String mismatch = "expected " + description() + ", found " + found.description();
        if (wanted.contains(found)) {
            answered++;
            parser.accept(text);
        } else if (listed && wanted.stream().noneMatch(kind -> kind.isPromisedBy(text.name()))) {
            sink.warning("input.skipped", text.name(), 0, "skipped: " + mismatch);
        } else {
            throw new InputException(found == Content.EMPTY ? "input.empty" : "input.kind", text.name(), 0, mismatch);
        }
    }

    private String description() {
        return wanted.size() > 2
                ? "orbits (TLE, OMM, OEM, OPM, VCM or Starlink)"
                : wanted.get(0).description();
    }

    private void requireAnswer(String name, String container) {
        if (answered == 0) {
            String reason = "no file in this " + container + " holds " + description();
            fail(new InputException("input.empty", name, 0, reason));
        }
    }

    private static boolean isHidden(String fileName) {
        return fileName.startsWith(".");
    }

    private void guarded(String name, Step step) {
        try {
            step.run();
        } catch (InputException e) {
            fail(e);
        } catch (UncheckedIOException e) {
            fail(unreadable(name, Objects.requireNonNull(e.getCause())));
        } catch (IOException e) {
            fail(unreadable(name, e));
        }
    }

    private void fail(InputException error) {
        answered++;
        sink.error(error);
    }

    private static InputException unreadable(String name, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new InputException("input.missing", name, 0, "no such file or folder");
        }
        if (cause instanceof EOFException) {
            return new InputException("input.archive", name, 0, "the archive is cut off");
        }
        if (cause instanceof ZipException) {
            return new InputException("input.archive", name, 0, "cannot unpack the archive: " + cause.getMessage());
        }
        String reason = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new InputException("input.unreadable", name, 0, "cannot be read: " + reason);
    }

    private interface Step {
        void run() throws IOException;
    }

    /** A stream with its first bytes put back, which draws on the allowance and does not close what it wraps. */
    private final class Metered extends InputStream {
        private final String name;
        private final ByteArrayInputStream start;
        private final InputStream rest;

        Metered(String name, byte[] start, InputStream rest) {
            this.name = name;
            this.start = new ByteArrayInputStream(start);
            this.rest = rest;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = (start.available() > 0 ? start : rest).read(into, offset, length);
            allowance -= Math.max(count, 0);
            if (allowance < 0) {
                throw Limits.passed(name, 0, Limits.BYTES, "bytes in a file and all that it unpacks to");
            }
            return count;
        }

        /** Gzip looks for a further member only if this is positive, and a pipe cannot tell. */
        @Override
        public int available() {
            return 1;
        }
    }
}
