package io.nearpass.cli.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.Setting;
import io.nearpass.api.screening.ScreeningVolume;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The region around each primary. */
final class VolumeOptions {
    private static final double KM = 1000;
    private static final double DEFAULT_KM = 5;

    @Option(
            names = "--distance-km",
            paramLabel = "D",
            converter = Positive.class,
            description = "Report approaches nearer than this. Default: 5.")
    private @Nullable Double distance;

    @Option(
            names = "--volume",
            paramLabel = "SHAPE",
            description = {
                "Or those in sphere:D, ellipsoid:R,T,N or box:R,T,N (half-axes in km),",
                "or 'us' for the US Space Force's volume for each orbit."
            })
    private @Nullable String shape;

    ScreeningVolume volume() {
        if (shape == null) {
            return new ScreeningVolume.Sphere(KM * Objects.requireNonNullElse(distance, DEFAULT_KM));
        }
        if (distance != null) {
            throw new UsageException("give --distance-km or --volume, not both");
        }
        return parse(shape);
    }

    static ScreeningVolume parse(String shape) {
        String[] parts = shape.strip().toLowerCase(Locale.ROOT).split("[:=]", 2);
        double[] sizes = parts.length == 1 ? new double[0] : sizes(parts[1], shape);
        return switch (parts[0] + sizes.length) {
            case "us0" -> new ScreeningVolume.UsRegimes();
            case "sphere1" -> new ScreeningVolume.Sphere(sizes[0]);
            case "ellipsoid3" -> new ScreeningVolume.Ellipsoid(sizes[0], sizes[1], sizes[2]);
            case "box3" -> new ScreeningVolume.Box(sizes[0], sizes[1], sizes[2]);
            default -> throw wrong(shape);
        };
    }

    private static double[] sizes(String text, String shape) {
        try {
            return Stream.of(text.split("[,x]", -1))
                    .mapToDouble(size -> KM * Setting.positive("", "", size))
                    .toArray();
        } catch (NearpassException e) {
            throw wrong(shape);
        }
    }

    private static UsageException wrong(String shape) {
        return new UsageException("--volume takes sphere:D, ellipsoid:R,T,N, box:R,T,N or us, not '" + shape + "'");
    }
}
