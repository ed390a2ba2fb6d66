package io.nearpass.cli.internal;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.avoidance.AvoidanceRequest;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What burns a satellite can make. */
final class BurnOptions {
    @Option(names = "--object", paramLabel = "ID", description = "The satellite that burns. Default: the primary.")
    private @Nullable String object;

    @Option(
            names = "--earliest",
            paramLabel = "UTC",
            description = "Start of the burn window. Default: TCA less a day, or soon after now.")
    private @Nullable String earliest;

    @Option(names = "--latest", paramLabel = "UTC", description = "Its end. Default: TCA less ten minutes.")
    private @Nullable String latest;

    @Option(names = "--blackout", paramLabel = "UTC/UTC", description = "A time without burns; may be repeated.")
    private List<String> blackouts = List.of();

    @Option(names = "--max-delta-v", paramLabel = "M/S", converter = Positive.class, description = "Default: 1.")
    private double limit = 1;

    @Option(names = "--direction", paramLabel = "R,T,N", description = "Tried with both signs. Default: 0,1,0.")
    private String direction = "0,1,0";

    @Option(names = "--size-error", paramLabel = "SHARE", description = "Sigma of a burn's size. Default: 0.02.")
    private double sizeError = 0.02;

    @Option(names = "--pointing-error-deg", paramLabel = "A", description = "Sigma of its direction. Default: 1.")
    private double pointingError = 1;

    @Option(names = "--routine", description = "Apply the stricter limits for a manoeuvre that can wait.")
    private boolean routine;

    @Option(names = "--burn-at", paramLabel = "UTC", description = "Judge a burn at this time, in place of a search.")
    private @Nullable String burnTime;

    @Option(names = "--delta-v", paramLabel = "M/S", description = "That burn: R,T,N, or one number along --direction.")
    private @Nullable String deltaV;

    void applyTo(AvoidanceRequest.Builder request, Session session) {
        Vector3D along = vector("--direction", direction, Optional.empty());
        request.now(session.time().now())
                .maxDeltaV(limit)
                .direction(along)
                .executionError(sizeError, Math.toRadians(pointingError));
        Optional.ofNullable(object).ifPresent(request::object);
        Optional.ofNullable(earliest).ifPresent(text -> request.earliest(session.time("--earliest", text)));
        Optional.ofNullable(latest).ifPresent(text -> request.latest(session.time("--latest", text)));
        for (String blackout : blackouts) {
            String[] ends = blackout.split("/", -1);
            if (ends.length != 2) {
                throw new UsageException(
                        "--blackout takes a start and an end with / between them, not '" + blackout + "'");
            }
            request.blackout(new TimeSpan(session.time("--blackout", ends[0]), session.time("--blackout", ends[1])));
        }
        if (routine) {
            request.routine();
        }
        if (burnTime != null && deltaV != null) {
            request.burn(
                    session.time("--burn-at", burnTime), vector("--delta-v", deltaV, Optional.of(along.normalize())));
        } else if (burnTime != null || deltaV != null) {
            throw new UsageException("give --burn-at and --delta-v together");
        }
    }

    private static Vector3D vector(String option, String text, Optional<Vector3D> unit) {
        try {
            double[] numbers = Stream.of(text.split(",", -1))
                    .mapToDouble(part -> new BigDecimal(part.strip()).doubleValue())
                    .toArray();
            if (numbers.length == 3) {
                return new Vector3D(numbers);
            }
            if (numbers.length == 1 && unit.isPresent()) {
                return unit.get().scalarMultiply(numbers[0]);
            }
        } catch (NumberFormatException e) {
            // Reported below, like a wrong count.
        }
        throw new UsageException(
                option + " takes radial, in-track and cross-track numbers such as 0,0.1,0, not '" + text + "'");
    }
}
