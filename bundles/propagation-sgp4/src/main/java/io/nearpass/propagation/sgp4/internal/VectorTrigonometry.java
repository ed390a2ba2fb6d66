package io.nearpass.propagation.sgp4.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The same operations in the same order, on as many angles at once as the processor takes. */
final class VectorTrigonometry extends Trigonometry {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    VectorTrigonometry() {
        if (SPECIES.length() < 2) {
            throw new UnsupportedOperationException("this processor has no vectors of doubles");
        }
    }

    @Override
    int lanes() {
        return SPECIES.length();
    }

    @Override
    void sinCos(double[] angles, double[] sines, double[] cosines) {
        for (int i = 0; i < angles.length; i += SPECIES.length()) {
            DoubleVector angle = DoubleVector.fromArray(SPECIES, angles, i);
            DoubleVector turns = angle.mul(1 / Math.PI).add(ROUNDER).sub(ROUNDER);
            DoubleVector odd =
                    turns.sub(turns.mul(0.5).add(ROUNDER).sub(ROUNDER).mul(2.0));
            angle.sub(turns.mul(PI_HEAD)).sub(turns.mul(PI_TAIL)).intoArray(sines, i);
            odd.mul(odd).mul(-2.0).add(1.0).intoArray(cosines, i);
        }
        series(sines, cosines);
    }

    /** Takes reduced angles and signs. It is a method of its own because the compiler inlines only so much into one. */
    private static void series(double[] sines, double[] cosines) {
        for (int i = 0; i < sines.length; i += SPECIES.length()) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, sines, i);
            DoubleVector sign = DoubleVector.fromArray(SPECIES, cosines, i);
            DoubleVector y = x.mul(x);
            DoubleVector s = y.mul(S8).add(S7).mul(y).add(S6).mul(y).add(S5).mul(y);
            s = s.add(S4).mul(y).add(S3).mul(y).add(S2).mul(y).add(S1).mul(y);
            s.add(1.0).mul(x).mul(sign).intoArray(sines, i);
            DoubleVector c = y.mul(C9).add(C8).mul(y).add(C7).mul(y).add(C6).mul(y);
            c = c.add(C5).mul(y).add(C4).mul(y).add(C3).mul(y).add(C2).mul(y);
            c.add(C1).mul(y).add(1.0).mul(sign).intoArray(cosines, i);
        }
    }
}
