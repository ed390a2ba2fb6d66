package io.nearpass.formats.internal.ndm;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.orekit.utils.units.Unit;

/** The units that the CCSDS standards prescribe. */
public enum Measure {
    NONE("1", 1),
    PERCENT("%", 0.01),
    SECOND("s", 1),
    DAY("d", 86_400),
    DEGREE("deg", Math.PI / 180),
    REV_PER_DAY("rev/d", Math.PI / 43_200),
    PER_EARTH_RADIUS("1/ER", 1),
    KG("kg", 1),
    M("m", 1),
    KM("km", 1000),
    M_PER_S("m/s", 1),
    KM_PER_S("km/s", 1000),
    M_PER_S2("m/s**2", 1),
    M2("m**2", 1),
    M2_PER_S("m**2/s", 1),
    M2_PER_S2("m**2/s**2", 1),
    KM2("km**2", 1e6),
    KM2_PER_S("km**2/s", 1e6),
    KM2_PER_S2("km**2/s**2", 1e6),
    M2_PER_KG("m**2/kg", 1),
    M4_PER_KG2("m**4/kg**2", 1),
    W_PER_KG("W/kg", 1);

    private static final int MAX_LENGTH = 32;
    private static final Pattern BARE_POWER = Pattern.compile("(?<=[a-z])(?=\\d)");

    private final String symbol;
    private final double scale;

    Measure(String symbol, double scale) {
        this.symbol = symbol;
        this.scale = scale;
    }

    String symbol() {
        return symbol;
    }

    /** Returns the size of this unit in SI units. */
    double scale() {
        return scale;
    }

    /** Returns the size of a written unit in SI units, if it is known and measures what this one does. */
    OptionalDouble scaleOf(String written) {
        String spelling = written.replace("sec", "s").replace("days", "d").replace("day", "d");
        if (spelling.equalsIgnoreCase(symbol)) {
            return OptionalDouble.of(scale);
        }
        if (spelling.length() > MAX_LENGTH || this == PER_EARTH_RADIUS) {
            return OptionalDouble.empty();
        }
        if (spelling.equals(spelling.toUpperCase(Locale.ROOT)) || spelling.startsWith("K")) {
            spelling = spelling.toLowerCase(Locale.ROOT);
        }
        try {
            Unit unit = Unit.parse(BARE_POWER.matcher(spelling).replaceAll("**"));
            return unit.sameDimension(Unit.parse(symbol)) ? OptionalDouble.of(unit.getScale()) : OptionalDouble.empty();
        } catch (RuntimeException e) {
            // Orekit refuses a malformed unit with one of several unrelated exceptions.
            return OptionalDouble.empty();
        }
    }
}
