package io.nearpass.propagation.ephemeris.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.Ephemeris;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.PropagationAdapter;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.astro.HermiteArc;
import io.nearpass.astro.TabulatedTrajectory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.orekit.data.DataContext;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Interpolates an ephemeris, in TEME. It never extrapolates, or interpolates across a break. */
@Component
@Provider(id = "ephemeris", description = "Hermite interpolation of an operator's ephemeris")
public final class EphemerisAdapter implements PropagationAdapter {
    /** An interpolation error above this, in m, is of the order of a hard-body radius. */
    private static final double TOLERABLE_ERROR = 5;

    /** Less than this, in s, is the rounding of printed times and no lack of coverage. */
    private static final double TIME_ROUNDING = 2e-3;

    private final Frame teme;

    @Activate
    public EphemerisAdapter(@Reference(policyOption = ReferencePolicyOption.GREEDY) DataContext context) {
        teme = context.getFrames().getTEME();
    }

    @Override
    public Optional<Trajectory> propagate(OrbitData orbit, TimeSpan window) {
        if (!(orbit instanceof Ephemeris ephemeris)) {
            return Optional.empty();
        }
        List<HermiteArc> arcs = new ArrayList<>();
        double error = 0;
        List<TimeSpan> open = List.of(window);
        for (int i = ephemeris.segments().size() - 1; i >= 0; i--) {
            Ephemeris.Segment segment = ephemeris.segments().get(i);
            for (List<TimeStampedPVCoordinates> run : Runs.of(segment.states())) {
                Optional<TimeSpan> useable = Runs.span(run).overlap(segment.useable());
                for (TimeSpan part : useable.isPresent() ? within(open, useable.get()) : List.<TimeSpan>of()) {
                    Table table = Table.around(part, run, ephemeris.frame(), teme);
                    arcs.add(table.arc());
                    error = Math.max(error, table.error());
                    open = without(open, part);
                }
            }
        }
        arcs.sort(Comparator.comparing(arc -> arc.span().start()));
        List<Finding> findings = new ArrayList<>(ephemeris.findings());
        double uncovered = open.stream().mapToDouble(TimeSpan::duration).sum();
        if (uncovered > TIME_ROUNDING) {
            findings.add(Finding.warning(
                    "ephemeris.coverage",
                    String.format(
                            Locale.ROOT,
                            "its ephemeris leaves out %.1f s of the window's %.0f s, in which no approach can be found",
                            uncovered,
                            window.duration())));
        }
        if (!(error <= TOLERABLE_ERROR)) {
            findings.add(Finding.warning(
                    "ephemeris.coarse",
                    String.format(
                            Locale.ROOT,
                            "its ephemeris is too coarse or not smooth: between states it may be about %.0f m off",
                            error)));
        }
        return Optional.of(new TabulatedTrajectory(ephemeris, teme, arcs, findings));
    }

    private static List<TimeSpan> within(List<TimeSpan> spans, TimeSpan limit) {
        return spans.stream()
                .flatMap(span -> span.overlap(limit).stream())
                .filter(span -> span.duration() > 0)
                .toList();
    }

    private static List<TimeSpan> without(List<TimeSpan> spans, TimeSpan taken) {
        List<TimeSpan> rest = new ArrayList<>(within(spans, new TimeSpan(AbsoluteDate.PAST_INFINITY, taken.start())));
        rest.addAll(within(spans, new TimeSpan(taken.end(), AbsoluteDate.FUTURE_INFINITY)));
        return rest;
    }
}
