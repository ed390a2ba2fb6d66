package io.nearpass.formats.internal.state;

import io.nearpass.api.InputException;
import io.nearpass.formats.internal.input.Text;
import io.nearpass.formats.internal.ndm.Field;
import io.nearpass.formats.internal.ndm.Measure;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** One vector covariance message as it is written: labels that end in a colon, several to a line. */
final class VcmText {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[EeDd][-+]?\\d+)?");

    private final String source;
    private final int firstLine;
    private final String text;

    VcmText(String source, int firstLine, String text) {
        this.source = source;
        this.firstLine = firstLine;
        this.text = text;
    }

    /** Returns what follows a label, as far as a pattern matches it on that line. */
    Optional<Field> find(String label, String value) {
        Matcher found = matcher(label, "\\h*+(" + value + ")");
        return found.find()
                ? Optional.of(new Field(
                        source, lineOf(found.start()), label, found.group(1).strip()))
                : Optional.empty();
    }

    Field require(String label, String value) {
        return find(label, value)
                .orElseThrow(() -> new InputException(
                        "field.missing", source, firstLine, "the VCM has no " + label + ", or is cut off before it"));
    }

    OptionalDouble number(String label) {
        return find(label, NUMBER.pattern()).stream()
                .mapToDouble(field -> field.number(Measure.NONE))
                .findFirst();
    }

    /** Returns three numbers in km or km/s as a vector in m or m/s. */
    Vector3D vector(String label) {
        return new Vector3D(require(label, ".*").numbers(Measure.KM, 3));
    }

    /** Returns the words of the lines of numbers that follow a line. */
    List<String> wordsBelow(int line) {
        return text.lines()
                .skip(line - firstLine + 1L)
                .map(row -> row.replace("<>", "").strip())
                .filter(row -> !row.isEmpty())
                .takeWhile(row -> NUMBER.matcher(row).lookingAt())
                .flatMap(row -> Stream.of(row.split("\\s+", -1)))
                .toList();
    }

    private Matcher matcher(String label, String rest) {
        String loose = Pattern.quote(label).replace(" ", "\\E\\h*+\\Q");
        return Pattern.compile(loose + "\\h*+:" + rest, Pattern.CASE_INSENSITIVE)
                .matcher(text);
    }

    private int lineOf(int position) {
        return firstLine + Text.lineEnds(text, position);
    }
}
