package io.nearpass.covariance.propagation.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.astro.RelativeState;
import java.util.random.RandomGenerator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Draws pairs that collide, each with the weight that makes their mean the Pc. The miss m in the encounter plane
 * depends mostly on two directions Q of z = Q u + w. So w is drawn as it comes, a point of the disc is drawn as the
 * linear model finds it likely, and u is solved for so that the pair passes through that point. The weight is the
 * linear model's Pc, times the ratio of the true density φ₂(u) / |det ∂m/∂u| there to the linear one.
 */
final class HitSampler {
    private static final int MAX_ROUNDS = 20;

    /** A point is picked from this many, which cost nothing beside a propagation. */
    private static final int CANDIDATES = 1000;

    /** The offset of the finite differences, in sigmas. */
    private static final double OFFSET = 1e-3;

    private final EpochPair pair;
    private final double radius;
    private final RealMatrix plane;
    private final RelativeState likeliest;
    private final RealMatrix directions;

    /** Near the likeliest collision, m = slope u + centre. */
    private final RealMatrix slope;

    private final RealVector centre;
    private final RealMatrix inverseSlope;
    private final double gaussianShare;
    private final boolean settled;

    HitSampler(EpochPair pair, double radius) {
        this.pair = pair;
        this.radius = radius;
        RealVector z = new ArrayRealVector(EpochPair.DIMENSION);
        Vector3D along = pair.closestApproach(z).velocity().normalize();
        plane = MatrixUtils.createRealMatrix(new double[][] {
            along.orthogonal().toArray(), along.crossProduct(along.orthogonal()).toArray()
        });
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(EpochPair.DIMENSION);
        RealMatrix jacobian;
        double change;
        int round = 0;
        do {
            RealVector miss = miss(z);
            jacobian = slopes(z, miss, identity);
            RealVector next = new SingularValueDecomposition(jacobian)
                    .getSolver()
                    .solve(jacobian.operate(z).subtract(miss));
            change = next.getDistance(z);
            z = next;
        } while (change > 1e-2 && ++round < MAX_ROUNDS);
        settled = change <= 1e-2;
        likeliest = pair.closestApproach(z);
        directions = new SingularValueDecomposition(jacobian).getV();
        slope = jacobian.multiply(directions);
        centre = jacobian.operate(z).mapMultiply(-1);
        inverseSlope = MatrixUtils.inverse(slope, 0);
        gaussianShare = Math.min(0.5, radius * radius / area(slope));
    }

    /** Returns whether the search for the likeliest collision came to rest. */
    boolean settled() {
        return settled;
    }

    /** Returns the seconds from TCA to the likeliest collision. */
    double offset() {
        return likeliest.time();
    }

    /** Returns the weight of one sample, which is not a number if no u was found. */
    double sample(RandomGenerator random) {
        double sum = 0;
        RealVector target = centre;
        for (int i = 0; i < CANDIDATES; i++) {
            RealVector candidate = candidate(random);
            double weight = linearWeight(candidate);
            sum += weight;
            target = random.nextDouble() * sum < weight ? candidate : target;
        }
        return sum > 0 ? sum / CANDIDATES * correction(target, random) : 0;
    }

    /** Some points come from the linear Gaussian, which serves where a sigma is less than the radius. */
    private RealVector candidate(RandomGenerator random) {
        double angle = 2 * Math.PI * random.nextDouble();
        return random.nextDouble() >= gaussianShare
                ? new ArrayRealVector(new double[] {Math.cos(angle), Math.sin(angle)})
                        .mapMultiply(radius * Math.sqrt(random.nextDouble()))
                : slope.operate(normals(random, 2)).add(centre);
    }

    private double linearWeight(RealVector point) {
        double linear = density(inverseSlope.operate(point.subtract(centre))) / area(slope);
        double drawn = (1 - gaussianShare) / (Math.PI * radius * radius) + gaussianShare * linear;
        return point.getNorm() > radius ? 0 : linear / drawn;
    }

    private double correction(RealVector target, RandomGenerator random) {
        RealVector u = inverseSlope.operate(target.subtract(centre));
        double linear = density(u) / area(slope);
        RealVector free = normals(random, EpochPair.DIMENSION);
        RealVector w = free.subtract(directions.operate(directions.preMultiply(free)));
        RealMatrix inverse = inverseSlope;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            RealVector z = w.add(directions.operate(u));
            RealVector miss = miss(z);
            RealVector step = inverse.operate(target.subtract(miss));
            u = u.add(step);
            if (step.getNorm() < 1e-2) {
                RealMatrix local = slopes(z, miss, directions);
                return density(u) / (linear * area(local));
            }
            if (round > 1) {
                inverse = new SingularValueDecomposition(slopes(z, miss, directions))
                        .getSolver()
                        .getInverse();
            }
        }
        return Double.NaN;
    }

    private RealVector miss(RealVector z) {
        RealVector miss = plane.operate(
                new ArrayRealVector(pair.closestApproach(z).position().toArray()));
        if (miss.isNaN()) {
            throw new NearpassException("encounter.unsettled", "a sample's errors are too great to propagate");
        }
        return miss;
    }

    private RealMatrix slopes(RealVector z, RealVector miss, RealMatrix along) {
        RealMatrix slopes = MatrixUtils.createRealMatrix(2, along.getColumnDimension());
        for (int j = 0; j < along.getColumnDimension(); j++) {
            RealVector moved = miss(z.add(along.getColumnVector(j).mapMultiply(OFFSET)));
            slopes.setColumnVector(j, moved.subtract(miss).mapDivide(OFFSET));
        }
        return slopes;
    }

    private static RealVector normals(RandomGenerator random, int size) {
        return new ArrayRealVector(size).mapToSelf(zero -> random.nextGaussian());
    }

    private static double density(RealVector u) {
        return Math.exp(-u.dotProduct(u) / 2) / (2 * Math.PI);
    }

    private static double area(RealMatrix map) {
        return Math.abs(map.getEntry(0, 0) * map.getEntry(1, 1) - map.getEntry(0, 1) * map.getEntry(1, 0));
    }
}
