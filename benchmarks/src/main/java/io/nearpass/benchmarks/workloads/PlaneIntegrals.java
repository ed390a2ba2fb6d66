package io.nearpass.benchmarks.workloads;

import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.astro.DiscIntegral;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.hipparchus.exception.MathRuntimeException;
import org.orekit.ssa.collision.shorttermencounter.probability.twod.Laas2015;
import org.orekit.ssa.collision.shorttermencounter.probability.twod.Patera2005;
import org.orekit.ssa.collision.shorttermencounter.probability.twod.ShortTermEncounter2DPOCMethod;
import org.osgi.framework.BundleContext;

/** Gives the Pc of a case from the five numbers of its plane. */
public final class PlaneIntegrals implements IntToDoubleFunction {
    private final EncounterPlane[] planes;
    private final ToDoubleFunction<EncounterPlane> method;

    /** The variant is {@code disc}, {@code laas} or {@code patera}, and then {@code Real} or {@code Table}. */
    public PlaneIntegrals(BundleContext context, Path data, String variant) throws IOException {
        ReferenceCases cases = new ReferenceCases(context, data);
        planes = variant.endsWith("Real")
                ? cases.real().stream().map(Conjunction::encounterPlane).toArray(EncounterPlane[]::new)
                : cases.table().toArray(EncounterPlane[]::new);
        method = switch (variant.replaceFirst("Real$|Table$", "")) {
            case "disc" -> PlaneIntegrals::disc;
            case "laas" -> orekit(new Laas2015());
            case "patera" -> orekit(new Patera2005());
            default -> throw new IllegalArgumentException("no such variant: " + variant);
        };
    }

    @Override
    public double applyAsDouble(int index) {
        return method.applyAsDouble(planes[index]);
    }

    /** Builds the plane anew, so that checking the numbers is part of the time. */
    private static double disc(EncounterPlane plane) {
        return DiscIntegral.of(EncounterPlane.of(
                plane.minorMiss(), plane.majorMiss(), plane.minorSigma(), plane.majorSigma(), plane.radius()));
    }

    /** A case on which the method gives up counts with the time that it took. */
    private static ToDoubleFunction<EncounterPlane> orekit(ShortTermEncounter2DPOCMethod method) {
        return plane -> {
            try {
                return method.compute(
                                plane.minorMiss(),
                                plane.majorMiss(),
                                plane.minorSigma(),
                                plane.majorSigma(),
                                plane.radius())
                        .getValue();
            } catch (MathRuntimeException e) {
                return 0;
            }
        };
    }
}
