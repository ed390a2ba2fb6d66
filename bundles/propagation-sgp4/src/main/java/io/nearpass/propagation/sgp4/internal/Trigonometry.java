package io.nearpass.propagation.sgp4.internal;

/**
 * Sines and cosines of whole arrays, which are most of SGP4's work. An angle is reduced to within a quarter turn of a
 * multiple of π, where Taylor's series are good to 1e-13. There is no branch, so lanes never diverge, and the vector
 * path gives the very same bits as this one.
 */
class Trigonometry {
    static final Trigonometry SCALAR = new Trigonometry();

    /** Adding and then subtracting this rounds to a whole number. */
    static final double ROUNDER = 0x1.8p52;

    /** π in two parts, the first so short that its multiples are exact. */
    static final double PI_HEAD = 0x1.921fb5p1;

    static final double PI_TAIL = Math.PI - PI_HEAD + Math.sin(Math.PI);

    // S1 to S8 are the terms of sin x / x in powers of x², and C1 to C9 those of cos x.
    static final double C1 = -1.0 / 2;
    static final double S1 = C1 / 3;
    static final double C2 = -S1 / 4;
    static final double S2 = C2 / 5;
    static final double C3 = -S2 / 6;
    static final double S3 = C3 / 7;
    static final double C4 = -S3 / 8;
    static final double S4 = C4 / 9;
    static final double C5 = -S4 / 10;
    static final double S5 = C5 / 11;
    static final double C6 = -S5 / 12;
    static final double S6 = C6 / 13;
    static final double C7 = -S6 / 14;
    static final double S7 = C7 / 15;
    static final double C8 = -S7 / 16;
    static final double S8 = C8 / 17;
    static final double C9 = -S8 / 18;

    /** Returns the vector path if the JVM has the Vector API, and else this one. */
    static Trigonometry best() {
        try {
            // By name, because that class is compiled apart, and cannot be linked without the module.
            return Class.forName(Trigonometry.class.getPackageName() + ".VectorTrigonometry")
                    .asSubclass(Trigonometry.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            return SCALAR;
        }
    }

    /** Returns how many angles are done at once. */
    int lanes() {
        return 1;
    }

    /** Fills two arrays from a third. Their length is a multiple of the lanes. */
    void sinCos(double[] angles, double[] sines, double[] cosines) {
        for (int i = 0; i < angles.length; i++) {
            double turns = angles[i] * (1 / Math.PI) + ROUNDER - ROUNDER;
            double odd = turns - (turns * 0.5 + ROUNDER - ROUNDER) * 2;
            double sign = odd * odd * -2 + 1;
            double x = angles[i] - turns * PI_HEAD - turns * PI_TAIL;
            double y = x * x;
            double sine = (((((((y * S8 + S7) * y + S6) * y + S5) * y + S4) * y + S3) * y + S2) * y + S1) * y + 1;
            double high = ((((y * C9 + C8) * y + C7) * y + C6) * y + C5) * y;
            sines[i] = sine * x * sign;
            cosines[i] = (((((high + C4) * y + C3) * y + C2) * y + C1) * y + 1) * sign;
        }
    }
}
