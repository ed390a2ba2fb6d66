package io.nearpass.formats.internal.oem;

import io.nearpass.api.Finding;
import io.nearpass.api.InputException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.Ephemeris;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.astro.StateVectors;
import io.nearpass.formats.internal.input.Decimal;
import io.nearpass.formats.internal.input.Excerpt;
import io.nearpass.formats.internal.input.Limits;
import io.nearpass.formats.internal.input.Parser;
import io.nearpass.formats.internal.input.Sink;
import io.nearpass.formats.internal.input.Text;
import io.nearpass.formats.internal.input.Timestamp;
import io.nearpass.formats.internal.ndm.EarthOrbit;
import io.nearpass.formats.internal.ndm.LastNumber;
import io.nearpass.formats.internal.ndm.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.linear.RealMatrix;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TimeStampedPVCoordinates;

/**
 * Turns the ephemeris that SpaceX publishes for each Starlink into one of ours. After a header, each state in EME2000
 * has its time as yyyyDDDhhmmss, and is followed by 21 terms of covariance in RTN, all in km and seconds.
 */
public final class StarlinkParser implements Parser<OrbitData> {
    private static final Pattern TIME = Pattern.compile("(\\d{4})(\\d{3})(\\d\\d)(\\d\\d)(\\d\\d(?:\\.\\d*)?)");
    private static final Pattern STOP =
            Pattern.compile("ephemeris_stop:\\h*(\\S+\\h+[\\d:.]+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern FILE_NAME = Pattern.compile("MEME_(\\d{1,9})_([^_]+)_.*", Pattern.CASE_INSENSITIVE);
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final int TERMS = 21;
    private static final int MOST_STATES = 500_000;

    private final DataContext context;

    /** Creates a parser that takes time scales and frames from a context. */
    public StarlinkParser(DataContext context) {
        this.context = context;
    }

    /** A state and its covariance as written, from a line on. */
    private record Entry(int line, List<String> words) {}

    @Override
    public void parse(Text text, Sink<OrbitData> sink) {
        sink.offer(() -> ephemeris(text));
    }

    private Ephemeris ephemeris(Text text) {
        List<Finding> findings = new ArrayList<>();
        List<TimeStampedPVCoordinates> states = new ArrayList<>();
        List<Ephemeris.DatedCovariance> covariances = new ArrayList<>();
        for (Entry entry : entries(text, findings)) {
            double[] numbers = numbers(text, entry);
            TimeStampedPVCoordinates state = new TimeStampedPVCoordinates(
                    time(text, entry),
                    StateVectors.vector(numbers, 0).scalarMultiply(1e3),
                    StateVectors.vector(numbers, 3).scalarMultiply(1e3));
            if (!EarthOrbit.holds(state)) {
                throw new InputException("starlink.state", text.name(), entry.line(), EarthOrbit.FAULT);
            }
            if (!states.isEmpty() && !state.getDate().isAfter(states.get(states.size() - 1))) {
                throw new InputException(
                        "starlink.order", text.name(), entry.line(), "this state is no later than the one before it");
            }
            states.add(state);
            if (numbers.length > 6) {
                RealMatrix matrix = Triangle.unpack(Arrays.copyOfRange(numbers, 6, numbers.length), 6);
                covariances.add(new Ephemeris.DatedCovariance(
                        state.getDate(),
                        Covariance.inRtn(matrix.scalarMultiply(1e6).getData())));
            }
        }
        if (states.isEmpty()) {
            throw new InputException("starlink.empty", text.name(), 0, "the ephemeris has no whole state");
        }
        TimeSpan span = Ephemeris.Segment.of(states).useable();
        Matcher stop = STOP.matcher(text.head());
        if (stop.find()
                && Timestamp.parse(stop.group(1), context.getTimeScales().getUTC())
                        .filter(end -> end.durationFrom(span.end()) > 1)
                        .isPresent()) {
            findings.add(
                    Finding.warning("oem.short", "its states end before ephemeris_stop, so the file may be cut off"));
        }
        return new Ephemeris(
                identity(text.name(), findings),
                context.getFrames().getEME2000(),
                List.of(new Ephemeris.Segment(states, span, covariances)),
                findings);
    }

    private static List<Entry> entries(Text text, List<Finding> findings) {
        List<Entry> entries = new ArrayList<>();
        boolean ended = true;
        int number = text.line();
        for (String line = text.readLine(); !line.isEmpty(); line = text.readLine(), number++) {
            List<String> words = SPACES.splitAsStream(line.strip())
                    .filter(word -> !word.isEmpty())
                    .toList();
            if (words.isEmpty()) {
                continue;
            }
            if (TIME.matcher(words.get(0)).matches()) {
                entries.add(new Entry(number, new ArrayList<>(words)));
            } else if (!entries.isEmpty() && !Character.isLetter(words.get(0).charAt(0)) && !line.startsWith("`")) {
                entries.get(entries.size() - 1).words().addAll(words);
            } else if (entries.isEmpty() && words.size() == 1 && words.get(0).matches("(?i)E?ME2000|J2000|XYZ|TNW")) {
                throw new InputException("starlink.frame", text.name(), number, "expected covariances in UVW");
            }
            if (entries.size() > MOST_STATES
                    || (!entries.isEmpty()
                            && entries.get(entries.size() - 1).words().size() > 100)) {
                throw Limits.passed(text.name(), number, MOST_STATES, "states, or 100 numbers for one");
            }
            ended = line.endsWith("\n");
        }
        dropIfCut(entries, ended, findings);
        return entries;
    }

    private static void dropIfCut(List<Entry> entries, boolean ended, List<Finding> findings) {
        if (entries.size() > 1) {
            List<String> last = entries.get(entries.size() - 1).words();
            if (last.size() != entries.get(0).words().size() || (!ended && LastNumber.looksCut(last))) {
                entries.remove(entries.size() - 1);
                findings.add(Finding.warning("oem.short", "its last state is cut off, and is ignored"));
            }
        }
    }

    private static double[] numbers(Text text, Entry entry) {
        double[] numbers =
                entry.words().stream().skip(1).mapToDouble(Decimal::parse).toArray();
        if ((numbers.length != 6 && numbers.length != 6 + TERMS)
                || !Arrays.stream(numbers).allMatch(number -> Math.abs(number) < 1e100)) {
            throw new InputException(
                    "starlink.state",
                    text.name(),
                    entry.line(),
                    "expected a time, the 6 numbers of a state and the 21 of its covariance");
        }
        return numbers;
    }

    private AbsoluteDate time(Text text, Entry entry) {
        String written = entry.words().get(0);
        return Timestamp.parse(
                        TIME.matcher(written).replaceFirst("$1-$2T$3:$4:$5"),
                        context.getTimeScales().getUTC())
                .orElseThrow(() -> new InputException(
                        "field.date", text.name(), entry.line(), Excerpt.quoted(written) + " is no time"));
    }

    /** Only the file's name says whose ephemeris it is. */
    private static SpaceObject identity(String path, List<Finding> findings) {
        String name = Excerpt.printable(path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1));
        Matcher parts = FILE_NAME.matcher(name);
        if (parts.matches()) {
            return new SpaceObject(parts.group(1), parts.group(2), "");
        }
        findings.add(Finding.warning(
                "starlink.identity",
                "the file's name does not begin with MEME_number_name_, so its object is unknown"));
        return SpaceObject.of(name.isBlank() ? "starlink" : name);
    }
}
