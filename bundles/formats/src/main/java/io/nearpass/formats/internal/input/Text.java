package io.nearpass.formats.internal.input;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;

/** The decoded text of one file, read once from start to end. A failure to read is an {@link UncheckedIOException}. */
public final class Text {
    /** How far into a text its kind must show. */
    private static final int HEAD_LENGTH = 16_384;

    private final String name;
    private final Decoder decoder;
    private final char[] buffer = new char[HEAD_LENGTH];
    private final String head;
    private String chunk;
    private int position;
    private int line = 1;

    Text(String name, Decoder decoder) {
        this.name = name;
        this.decoder = decoder;
        head = nextChunk();
        chunk = head;
    }

    /** Returns the name of the file. */
    public String name() {
        return name;
    }

    /** Returns the first few pages, wherever reading has got to. */
    public String head() {
        return head;
    }

    /** Returns the line of the next character, counted from 1. */
    public int line() {
        return line;
    }

    /** Returns the next line with its line end, which only the last can lack, or "" at the end. */
    public String readLine() {
        return readThrough('\n');
    }

    /** Returns the text up to and including the next such character, or else the rest. */
    public String readThrough(char delimiter) {
        String piece = "";
        int end = chunk.indexOf(delimiter, position);
        while (end < 0 && !chunk.isEmpty()) {
            piece = piece.concat(chunk.substring(position));
            if (piece.length() > Limits.LINE_LENGTH) {
                throw Limits.passed(name, line, Limits.LINE_LENGTH, "characters in a line or element");
            }
            chunk = nextChunk();
            position = 0;
            end = chunk.indexOf(delimiter);
        }
        piece = piece.concat(chunk.substring(position, end + 1));
        position = end + 1;
        line += lineEnds(piece, piece.length());
        return piece;
    }

    /** Returns what has not been read, for a parser that counts lines by itself. */
    public Reader rest() {
        return new Reader() {
            @Override
            public int read(char[] into, int offset, int length) {
                if (position == chunk.length()) {
                    chunk = nextChunk();
                    position = 0;
                }
                int count = Math.min(length, chunk.length() - position);
                chunk.getChars(position, position + count, into, offset);
                position += count;
                return chunk.isEmpty() ? -1 : count;
            }

            @Override
            public void close() {
                // The stream belongs to whoever opened the text.
            }
        };
    }

    /** Returns how many lines end among the first characters of a string. */
    public static int lineEnds(String text, int length) {
        int count = 0;
        for (int at = text.indexOf('\n'); at >= 0 && at < length; at = text.indexOf('\n', at + 1)) {
            count++;
        }
        return count;
    }

    private String nextChunk() {
        try {
            return new String(buffer, 0, decoder.read(buffer));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
