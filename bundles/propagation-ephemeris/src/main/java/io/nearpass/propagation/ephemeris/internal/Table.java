package io.nearpass.propagation.ephemeris.internal;

import io.nearpass.api.TimeSpan;
import io.nearpass.astro.HermiteArc;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TimeStampedPVCoordinates;

/** The states of one run that bear on a span of time. */
record Table(TimeSpan span, List<TimeStampedPVCoordinates> rows) {
    private static final int STENCIL = 4;
    private static final int MARGIN = 8;

    /** Doubling the step raises the error 256-fold if the motion is smooth, but far less at a kink. */
    private static final double DOUBLE_STEP_GAIN = 16;

    /** Takes the states within a span and a few beyond it, and turns them to another frame. */
    static Table around(TimeSpan span, List<TimeStampedPVCoordinates> run, Frame from, Frame to) {
        int before = (int)
                run.stream().filter(row -> row.getDate().isBefore(span.start())).count();
        int through = (int)
                run.stream().filter(row -> !row.getDate().isAfter(span.end())).count();
        List<TimeStampedPVCoordinates> rows =
                run.subList(Math.max(0, before - MARGIN), Math.min(run.size(), through + MARGIN)).stream()
                        .map(row ->
                                from.getKinematicTransformTo(to, row.getDate()).transformOnlyPV(row))
                        .toList();
        return new Table(span, Slopes.reconciled(rows));
    }

    /** Returns the motion over exactly the span. Its ends are interpolated, and replace any row close to them. */
    HermiteArc arc() {
        HermiteArc whole = new HermiteArc(rows, STENCIL);
        List<TimeStampedPVCoordinates> kept = new ArrayList<>();
        kept.add(new TimeStampedPVCoordinates(span.start(), whole.stateAt(span.start())));
        for (int i = 1; i < rows.size() - 1; i++) {
            TimeStampedPVCoordinates row = rows.get(i);
            if (row.durationFrom(span.start()) > row.durationFrom(rows.get(i - 1)) / 8
                    && span.end().durationFrom(row) > rows.get(i + 1).durationFrom(row) / 8) {
                kept.add(row);
            }
        }
        kept.add(new TimeStampedPVCoordinates(span.end(), whole.stateAt(span.end())));
        if (kept.size() >= STENCIL || rows.size() < STENCIL) {
            return new HermiteArc(kept, STENCIL);
        }
        // Too few rows are left to keep the degree, so the polynomial is sampled anew.
        return new HermiteArc(
                Stream.of(span.start(), at(1.0 / 3), at(2.0 / 3), span.end())
                        .map(date -> new TimeStampedPVCoordinates(date, whole.stateAt(date)))
                        .toList(),
                span.duration() > 1 ? STENCIL : 2);
    }

    private AbsoluteDate at(double fraction) {
        return span.start().shiftedBy(fraction * span.duration());
    }

    /** Estimates the greatest error of interpolation, in m, from how well its neighbours predict each row. */
    double error() {
        if (rows.size() == 2) {
            // The remainder of a cubic on a circular orbit.
            double radius = rows.get(0).getPosition().getNorm();
            double angle =
                    rows.get(0).getVelocity().getNorm() / radius * rows.get(1).durationFrom(rows.get(0));
            return radius * Math.pow(angle, 4) / 384;
        }
        double worst = 0;
        for (int i = 1; i < rows.size() - 1; i++) {
            if (rows.get(i + 1).getDate().isAfter(span.start())
                    && rows.get(i - 1).getDate().isBefore(span.end())) {
                int first = Math.max(0, Math.min(i - STENCIL / 2, rows.size() - STENCIL - 1));
                List<TimeStampedPVCoordinates> others =
                        new ArrayList<>(rows.subList(first, Math.min(rows.size(), first + STENCIL + 1)));
                TimeStampedPVCoordinates left = others.remove(i - first);
                Vector3D predicted =
                        new HermiteArc(others, STENCIL).stateAt(left.getDate()).getPosition();
                worst = Math.max(worst, predicted.distance(left.getPosition()));
            }
        }
        return worst / DOUBLE_STEP_GAIN;
    }
}
