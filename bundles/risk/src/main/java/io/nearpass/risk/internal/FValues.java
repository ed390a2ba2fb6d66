package io.nearpass.risk.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.Setting;
import io.nearpass.api.orbit.OrbitDetermination;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.risk.FValue;
import io.nearpass.api.risk.QualityCheck;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/** The F-value of Chen et al. (2017, 6.4). The weights sum to 1, so the 1/m and 1/n of its eq. 6.93 are left out. */
final class FValues {
    /** Saaty's mean consistency index of random matrices, by size. */
    private static final double[] RANDOM_INDEX = {0, 0, 0, 0.58, 0.90};

    private static final int ITERATIONS = 200;

    private FValues() {}

    static FValue of(
            RiskConfig config, ConjunctionMessage message, double pc, Vector3D miss, List<QualityCheck> checks) {
        FValue.Weights riskWeights = weights("risk.judgments", config.risk_judgments(), 4);
        FValue.Weights qualityWeights = weights("quality.judgments", config.quality_judgments(), 3);
        double radial = Setting.positive(RiskConfig.PID, "radial.reach", config.radial_reach());
        double horizontal = Setting.positive(RiskConfig.PID, "horizontal.reach", config.horizontal_reach());
        double risk = 10
                * mean(
                        riskWeights,
                        falling(Math.log10(pc), 0.00125, 10),
                        Math.max(0, 1 - Math.abs(miss.getX()) / radial),
                        Math.max(0, 1 - Math.abs(miss.getY()) / horizontal),
                        Math.max(0, 1 - Math.abs(miss.getZ()) / horizontal));
        AbsoluteDate tca = message.primary().epoch();
        Optional<AbsoluteDate> observed = Stream.of(message.primary(), message.secondary())
                .flatMap(state -> state.attachments().get(OrbitDetermination.class).stream())
                .flatMap(known -> known.fit().lastObservationEnd().stream())
                .min(Comparator.naturalOrder());
        double quality = mean(
                qualityWeights,
                falling(days(message.creationDate(), tca), 0.005, 7),
                falling(days(observed, tca), 0.00125, 10),
                checks.stream()
                        .filter(check -> check.status() != QualityCheck.Status.UNKNOWN)
                        .mapToDouble(check -> check.status() == QualityCheck.Status.GOOD ? 1 : 0)
                        .average()
                        .orElse(Double.NaN));
        return new FValue(
                risk,
                Double.isNaN(quality) ? OptionalDouble.empty() : OptionalDouble.of(quality),
                riskWeights,
                qualityWeights);
    }

    /** Eq. 6.95 and 6.96. */
    private static double falling(double x, double k, double reach) {
        return Math.abs(x) > reach ? 0 : Math.exp(-k * Math.pow(x, 4));
    }

    private static double days(Optional<AbsoluteDate> from, AbsoluteDate tca) {
        return from.map(date -> Math.max(0, tca.durationFrom(date)) / Constants.JULIAN_DAY)
                .orElse(Double.NaN);
    }

    /** Values that are unknown, as NaN, leave their weight to the others. */
    private static double mean(FValue.Weights weights, double... values) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                sum += weights.values().get(i) * values[i];
                total += weights.values().get(i);
            }
        }
        return sum / total;
    }

    /** Returns the principal eigenvector of the matrix whose upper triangle a text holds, row after row. */
    static FValue.Weights weights(String key, String text, int size) {
        List<String> words = List.of(text.strip().split("[\\s,;]+", -1));
        if (words.size() != size * (size - 1) / 2) {
            throw new NearpassException(
                    "config.invalid",
                    "configuration " + RiskConfig.PID + ": " + key + " needs " + size * (size - 1) / 2
                            + " numbers or fractions, not '" + text + "'");
        }
        RealMatrix judgments = MatrixUtils.createRealIdentityMatrix(size);
        Iterator<String> next = words.iterator();
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j < size; j++) {
                String[] parts = next.next().split("/", 2);
                double ratio = Setting.positive(RiskConfig.PID, key, parts[0])
                        / (parts.length > 1 ? Setting.positive(RiskConfig.PID, key, parts[1]) : 1);
                judgments.setEntry(i, j, ratio);
                judgments.setEntry(j, i, 1 / ratio);
            }
        }
        RealVector weights = new ArrayRealVector(size, 1.0 / size);
        double eigenvalue = size;
        for (int i = 0; i < ITERATIONS; i++) {
            weights = judgments.operate(weights);
            eigenvalue = weights.getL1Norm();
            weights.mapDivideToSelf(eigenvalue);
        }
        return new FValue.Weights(
                Arrays.stream(weights.toArray()).boxed().toList(),
                Math.max(0, eigenvalue - size) / (size - 1) / RANDOM_INDEX[size]);
    }
}
