package io.nearpass.formats.internal.tle;

import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.formats.internal.input.Excerpt;
import io.nearpass.formats.internal.input.Limits;
import io.nearpass.formats.internal.input.Sink;
import io.nearpass.formats.internal.input.Text;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orekit.time.UTCScale;

/** Groups the lines of a text into element sets, each with the name above it if there is one. */
public final class TleParser {
    /** More digits than any name or title has. */
    private static final int MANY_DIGITS = 30;

    private static final Pattern NUMBERED = Pattern.compile("[12]\\h+[A-Za-z]?\\d+[A-Za-z]?(\\h|$)|[12]$");
    private static final Pattern NOT_A_NAME = Pattern.compile("#|[A-Za-z-]+: ");

    private final Text text;
    private final Sink<OrbitData> sink;
    private final UTCScale utc;
    private @Nullable TleLine name;
    private @Nullable TleLine first;
    private int count;

    /** Creates a parser for one text. */
    public TleParser(Text text, Sink<OrbitData> sink, UTCScale utc) {
        this.text = text;
        this.sink = sink;
        this.utc = utc;
    }

    /** Reports every element set. */
    public void parse() {
        int number = text.line();
        for (String raw = text.readLine(); !raw.isEmpty(); raw = text.readLine(), number++) {
            if (!raw.isBlank()) {
                accept(new TleLine(text.name(), number, raw.strip()));
            }
        }
        dropFirst();
        dropName();
    }

    private void accept(TleLine line) {
        String content = line.text();
        boolean numbered = NUMBERED.matcher(content).lookingAt();
        if (!numbered && content.chars().filter(Character::isDigit).count() < MANY_DIGITS) {
            dropFirst();
            if (!NOT_A_NAME.matcher(content).lookingAt()) {
                dropName();
                name = line;
            }
        } else if (numbered ? content.charAt(0) == '1' : first == null) {
            dropFirst();
            first = line;
        } else {
            complete(line);
        }
    }

    private void complete(TleLine second) {
        if (++count > Limits.COUNT) {
            throw Limits.passed(text.name(), second.number(), Limits.COUNT, "element sets in a file");
        }
        TleLine one = first;
        String title = name == null ? "" : name.text();
        first = null;
        name = null;
        if (one == null) {
            sink.error(second.error("tle.unpaired", "line 2 of an element set has no line 1 before it"));
            return;
        }
        sink.offer(() -> {
            String bare = title.startsWith("0 ") || title.startsWith("0\t") ? title.substring(2) : title;
            ElementSet set = TleFields.read(Excerpt.printable(bare).strip(), one, second, utc);
            checkSum(one, second);
            checkSum(second, one);
            return set;
        });
    }

    private void checkSum(TleLine line, TleLine other) {
        line.checksumFault(other).ifPresent(fault -> sink.warning("tle.checksum", text.name(), line.number(), fault));
    }

    private void dropFirst() {
        if (first != null) {
            sink.error(first.error("tle.unpaired", "line 1 of an element set has no line 2 after it"));
            first = null;
            name = null;
        }
    }

    /** Text above the first set is a title. Further down, it may be the name of a set that was lost. */
    private void dropName() {
        if (name != null && count > 0) {
            String reason = Excerpt.quoted(name.text()) + " is ignored: no element set follows it";
            sink.warning("tle.stray-line", text.name(), name.number(), reason);
        }
        name = null;
    }
}
