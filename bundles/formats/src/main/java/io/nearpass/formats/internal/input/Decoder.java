package io.nearpass.formats.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/**
 * Turns bytes into clean characters. It takes UTF-8, UTF-16 and UTF-32 with or without a byte-order mark, and reads
 * bytes that are not UTF-8 as Windows-1252. Line ends become LF, and typographic spaces and minus signs become ASCII.
 */
final class Decoder {
    private static final int BUFFER_SIZE = 8192;
    private static final Charset CODE_PAGE = Charset.forName("windows-1252");
    private static final char BYTE_ORDER_MARK = 0xfeff;
    private static final char ZERO_WIDTH_SPACE = 0x200b;
    private static final char DOS_END_OF_FILE = 0x1a;

    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
    private final CharsetDecoder decoder;
    private boolean ended;
    private boolean afterReturn;

    Decoder(InputStream in) throws IOException {
        this.in = in;
        refill();
        Charset charset = charsetOf(bytes);
        decoder = charset.newDecoder()
                .onMalformedInput(
                        charset.equals(StandardCharsets.UTF_8) ? CodingErrorAction.REPORT : CodingErrorAction.REPLACE);
    }

    /** Tells the encoding by its mark, or by where the zero bytes of the first characters lie. */
    private static Charset charsetOf(ByteBuffer start) {
        if (start.remaining() < Integer.BYTES) {
            return StandardCharsets.UTF_8;
        }
        int first = start.getInt(0);
        if (first >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((first & 0xffff) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (first >>> 16 == 0xfeff || (first & 0xff00ff00) == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return first >>> 16 == 0xfffe || (first & 0x00ff00ff) == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    /** Fills the start of an array, and returns the number of characters: 0 at the end. */
    int read(char[] into) throws IOException {
        int count = 0;
        while (count == 0 && !(ended && !bytes.hasRemaining())) {
            count = clean(into, decode(CharBuffer.wrap(into)));
        }
        return count;
    }

    private int decode(CharBuffer out) throws IOException {
        while (out.hasRemaining()) {
            CoderResult result = decoder.decode(bytes, out, ended);
            if (result.isError() && out.hasRemaining()) {
                out.put(new String(new byte[] {bytes.get()}, CODE_PAGE));
            } else if (result.isUnderflow() && !ended) {
                refill();
            } else {
                break;
            }
        }
        return out.position();
    }

    private void refill() throws IOException {
        bytes.compact();
        int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < bytes.remaining();
        bytes.position(bytes.position() + count).flip();
    }

    private int clean(char[] chars, int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            char c = chars[i];
            boolean dropped =
                    (c == '\n' && afterReturn) || c == BYTE_ORDER_MARK || c == ZERO_WIDTH_SPACE || c == DOS_END_OF_FILE;
            afterReturn = c == '\r';
            if (!dropped) {
                chars[kept++] = c >= ' ' && c <= '~' ? c : plain(c);
            }
        }
        return kept;
    }

    private static char plain(char c) {
        return switch (c) {
            case '\r', '\u0085', '\u2028', '\u2029' -> '\n';
            case '\u2010', '\u2011', '\u2013', '\u2212' -> '-';
            default -> Character.isSpaceChar(c) ? ' ' : c;
        };
    }
}
