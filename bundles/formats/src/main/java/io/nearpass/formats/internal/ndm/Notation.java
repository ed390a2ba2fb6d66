package io.nearpass.formats.internal.ndm;

import io.nearpass.formats.internal.input.Excerpt;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.Pattern;

/** Builds the text of one message, as KVN or XML. Whatever it is given stays one line of plain ASCII. */
public final class Notation {
    /** Keeps a line within the 254 characters that KVN allows. */
    private static final int VALUE_LENGTH = 200;

    private static final Pattern VERSION_KEY = Pattern.compile("(CCSDS)_", Pattern.CASE_INSENSITIVE);

    private final boolean xml;
    private final StringBuilder text = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    private Notation(boolean xml) {
        this.xml = xml;
    }

    /** Begins a message of a type, such as CDM, in key-value notation. */
    public static Notation kvn(String type, String version) {
        Notation out = new Notation(false);
        out.text("CCSDS_" + type + "_VERS", version);
        return out;
    }

    /** Begins a message of a type, such as CDM, as XML. */
    public static Notation xml(String type, String version) {
        Notation out = new Notation(true);
        String root = type.toLowerCase(Locale.ROOT);
        out.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        out.line("<" + root + " id=\"CCSDS_" + type + "_VERS\" version=\"" + version + "\">");
        out.open.push(root);
        return out;
    }

    /** Opens a group of fields, which only XML shows. */
    public void begin(String group) {
        if (xml) {
            line("<" + group + ">");
            open.push(group);
        }
    }

    /** Closes the innermost group. */
    public void end() {
        if (xml) {
            line("</" + open.pop() + ">");
        }
    }

    /** Writes a comment. */
    public void comment(String comment) {
        if (xml) {
            field("COMMENT", plain(comment), Measure.NONE);
        } else {
            line("COMMENT " + plain(comment));
        }
    }

    /** Writes free text, or UNKNOWN for none. Square brackets become round, as a reader would take them for a unit. */
    public void text(String key, String value) {
        String plain = plain(value).replace('[', '(').replace(']', ')');
        field(key, plain.isEmpty() ? "UNKNOWN" : plain, Measure.NONE);
    }

    /** Writes a number that is given in SI units. */
    public void number(String key, double value, Measure unit) {
        field(key, String.format(Locale.ROOT, "%.15E", value / unit.scale()), unit);
    }

    /** Closes all groups, and returns the message. */
    public String finish() {
        while (!open.isEmpty()) {
            end();
        }
        return text.toString();
    }

    private void field(String key, String value, Measure unit) {
        boolean bare = unit == Measure.NONE;
        if (xml) {
            String units = bare ? "" : " units=\"" + unit.symbol() + "\"";
            line("<" + key + units + ">" + value.replace("&", "&amp;") + "</" + key + ">");
        } else {
            line(String.format(Locale.ROOT, "%-28s = %s%s", key, value, bare ? "" : " [" + unit.symbol() + "]"));
        }
    }

    /** Writes a line as it is. It must hold no text from the input. */
    public void line(String line) {
        text.append("  ".repeat(open.size())).append(line).append('\n');
    }

    /** Tags and version keys go even from KVN, since readers find the notation and the start of a message by them. */
    private static String plain(String value) {
        String ascii = Normalizer.normalize(Excerpt.printable(value), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^ -~]", "?")
                .replace('<', '(')
                .replace('>', ')');
        String inert = VERSION_KEY.matcher(ascii).replaceAll("$1 ").strip();
        return inert.length() > VALUE_LENGTH ? inert.substring(0, VALUE_LENGTH - 3) + "..." : inert;
    }
}
