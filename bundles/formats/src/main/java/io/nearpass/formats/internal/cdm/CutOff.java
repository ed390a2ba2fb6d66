package io.nearpass.formats.internal.cdm;

import io.nearpass.api.InputException;
import io.nearpass.formats.internal.input.Excerpt;
import io.nearpass.formats.internal.ndm.Field;
import io.nearpass.formats.internal.ndm.LastNumber;
import io.nearpass.formats.internal.ndm.Message;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds out whether a message in KVN, which has no closing mark, has lost its end. */
final class CutOff {
    static final String KEY = "message.cut-off";

    private static final Pattern TERM =
            Pattern.compile("C((?:[RTNXYZ](?:DOT)?)|DRG|SRP|THR)_((?:[RTNXYZ](?:DOT)?)|DRG|SRP|THR)");
    private static final Pattern START_OF_KEY = Pattern.compile("C[A-Z_]*", Pattern.CASE_INSENSITIVE);

    private CutOff() {}

    /** Throws if the message is cut off, and warns of lines in it that mean nothing. */
    static void check(Message message, CdmSections cdm, Remarks remarks) {
        if (message.ending() == Message.Ending.CLOSED) {
            return;
        }
        List<Field> fields = message.fields().stream()
                .filter(field -> !field.key().startsWith(Field.COMMENT))
                .toList();
        Field last = fields.get(fields.size() - 1);
        boolean open = message.ending() == Message.Ending.WITHIN_LINE;
        for (Field stray : message.strayLines()) {
            if (stray.line() > last.line()) {
                if (open && START_OF_KEY.matcher(stray.value()).matches()) {
                    throw error(stray, "in the middle of a key");
                }
                open = false;
            } else if (stray.line() > message.line()) {
                remarks.ignored(
                        stray.error("kvn.line", Excerpt.quoted(stray.value()) + " is not of the form KEY = value"));
            }
        }
        if (endsEarly(last, cdm)) {
            throw error(
                    last,
                    "at " + Excerpt.quoted(last.key()) + ", before the state and covariance of both objects are whole");
        }
        if (open && last.equals(message.fields().get(message.fields().size() - 1))) {
            checkLastNumber(fields);
        }
    }

    private static boolean endsEarly(Field last, CdmSections cdm) {
        Matcher term = TERM.matcher(last.key());
        if (!term.matches()) {
            return !cdm.secondary().has("Z_DOT") && !cdm.secondary().has("CR_R");
        }
        if (!term.group(1).equals(term.group(2))) {
            return true;
        }
        return switch (term.group(1)) {
            case "R", "T", "X", "Y", "RDOT", "TDOT", "XDOT", "YDOT" -> true;
            case "N" -> cdm.primary().has("CNDOT_NDOT") && !cdm.secondary().has("CNDOT_NDOT");
            case "Z" -> cdm.primary().has("CZDOT_ZDOT") && !cdm.secondary().has("CZDOT_ZDOT");
            default -> false;
        };
    }

    private static void checkLastNumber(List<Field> fields) {
        Field last = fields.get(fields.size() - 1);
        if ((TERM.matcher(last.key()).matches() || last.key().equals("Z_DOT"))
                && LastNumber.looksCut(fields.stream().map(Field::value).toList())) {
            throw error(last, "in the middle of " + last.key());
        }
    }

    private static InputException error(Field at, String where) {
        return at.error(KEY, "the message is cut off: it ends " + where);
    }
}
