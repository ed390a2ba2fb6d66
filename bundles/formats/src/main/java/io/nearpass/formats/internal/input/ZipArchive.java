package io.nearpass.formats.internal.input;

import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** A zip archive read from a stream. Unlike a bare {@link ZipInputStream}, it notices a cut between two files. */
final class ZipArchive implements Closeable {
    private static final int END_RECORD = 0x504b0506;

    private final EndWatch bytes;
    private final ZipInputStream zip;

    ZipArchive(InputStream packed) {
        bytes = new EndWatch(packed);
        // Names flagged as UTF-8 are read as such whatever is given here.
        zip = new ZipInputStream(bytes, StandardCharsets.ISO_8859_1);
    }

    /** Moves to the next file and returns its name, or null at the end. */
    @Nullable
    String nextFile() throws IOException {
        try {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory() || zip.read() >= 0) {
                    return entry.getName();
                }
            }
        } catch (IllegalArgumentException e) {
            throw new ZipException("the header of a file is damaged");
        }
        bytes.transferTo(OutputStream.nullOutputStream());
        if (!bytes.sawEnd) {
            throw new EOFException();
        }
        return null;
    }

    /** Returns the bytes of the present file. */
    InputStream content() {
        return zip;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static final class EndWatch extends FilterInputStream {
        private int lastFour;
        private boolean sawEnd;

        EndWatch(InputStream bytes) {
            super(bytes);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            for (int i = 0; i < count; i++) {
                lastFour = (lastFour << 8) | (into[offset + i] & 0xff);
                sawEnd |= lastFour == END_RECORD;
            }
            return count;
        }
    }
}
