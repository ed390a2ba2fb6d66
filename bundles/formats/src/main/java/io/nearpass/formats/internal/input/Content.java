package io.nearpass.formats.internal.input;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** The kinds of input, told by how their text begins. The first that fits is taken. */
public enum Content {
    /** Space-Track's public CDM summaries, as CSV, JSON or XML. */
    CDM_SUMMARY(
            "Space-Track's public CDM summaries, which have no states or covariances to compute a Pc from",
            "\\bMIN_RNG\\b"),
    /** CDMs in Space-Track's flat JSON or CSV. */
    CDM_TABLE("Space-Track's CDMs in JSON or CSV", "\\bSAT1_OBJECT_DESIGNATOR\\b"),
    /** CDMs as KVN or XML. */
    CDM("a CDM", "CCSDS_CDM_VERS\\h*=|<(\\w+:)?cdm[\\s>]|^\\h*+OBJECT\\h*=\\h*OBJECT[12]", ".cdm"),
    /** Orbit parameter messages, as KVN or XML. */
    OPM("a state (OPM)", "CCSDS_OPM_VERS|<(\\w+:)?opm[\\s>]", ".opm"),
    /** The US Space Force's vector covariance messages. */
    VCM("a state (VCM)", "VECTOR/COVARIANCE\\h+MESSAGE", ".vcm"),
    /** SpaceX's ephemerides. */
    STARLINK("a Starlink ephemeris", "ephemeris_start:|^\\h*+\\d{13}\\.\\d+\\h+-?\\d"),
    /** Our own file of error models. */
    ERROR_MODELS("error models from 'covariance fit'", "\"nearpass_error_model\""),
    /** Orbit mean-elements messages, in any notation. */
    OMM("orbit mean-elements messages (OMM)", "CCSDS_OMM_VERS|\\bRA_OF_ASC_NODE\\b|<(\\w+:)?omm[\\s>]", ".omm"),
    /** Orbit ephemeris messages, as KVN or XML. */
    OEM("an ephemeris (OEM)", "CCSDS_OEM_VERS|<(\\w+:)?oem[\\s>]", ".oem"),
    /** Other CCSDS messages. */
    OTHER_CCSDS("another kind of CCSDS message", "CCSDS_(?!CDM)[A-Z]{3}_VERS"),
    /** Two-line element sets. */
    ELEMENT_SETS("two-line element sets", "^\\h*+[12]\\h++[A-Z]?\\d{1,5}[A-Z]?\\h.{0,30}\\d\\.\\d{4}", ".tle", ".3le"),
    /** A table of encounter planes. */
    PLANE_CASES(
            "a table with columns miss_minor_m, miss_major_m, sigma_minor_m, sigma_major_m and hbr_m",
            "(miss|sigma)[-_ ]m(in|aj)or"),
    /** Rows of bare numbers. */
    MATRIX("a matrix of numbers", "^\\h*+(\"?[-+]?\\.?\\d[-+\\d.eE]*+\"?([\\h,;]++|$)){3,12}$"),
    /** Nothing but white space. */
    EMPTY("an empty file", "\\A\\s*+\\z"),
    /** Anything else. */
    UNKNOWN("something else", "\\A");

    /** The mark of a standard CDM, which spares the search for all others. */
    private static final Pattern PLAIN_CDM = Pattern.compile("CCSDS_CDM_VERS\\h*=|id=\"CCSDS_CDM_VERS\"");

    private static final Pattern PLAIN_TLE = Pattern.compile("(.*\n)?1 .{67}\n2 .{67}\n");

    private final String description;
    private final Pattern mark;
    private final String extensions;

    Content(String description, String mark, String... extensions) {
        this.description = description;
        this.mark = Pattern.compile(mark, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
        this.extensions = String.join(" ", extensions);
    }

    /** Returns the kind of a text that begins so. */
    public static Content of(String head) {
        if (PLAIN_CDM.matcher(head).find()) {
            return CDM;
        }
        if (PLAIN_TLE.matcher(head).lookingAt()) {
            return ELEMENT_SETS;
        }
        return Arrays.stream(values())
                .filter(content -> content.mark.matcher(head).find())
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** Returns whether a file's name promises this kind, so that other content is damage and not a stray file. */
    boolean isPromisedBy(String name) {
        String extension = name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
        return !extension.isEmpty() && Arrays.asList(extensions.split(" ", -1)).contains(extension);
    }

    String description() {
        return description;
    }
}
