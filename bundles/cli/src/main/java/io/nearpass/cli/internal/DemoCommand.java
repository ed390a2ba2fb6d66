package io.nearpass.cli.internal;

import io.nearpass.api.Monitor;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ScreenedApproach;
import io.nearpass.api.engine.ScreeningRequest;
import io.nearpass.api.engine.ScreeningSummary;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.screening.ScreeningVolume;
import io.nearpass.views.rows.ApproachRows;
import io.nearpass.views.rows.AssessmentRow;
import io.nearpass.views.rows.Format;
import io.nearpass.views.rows.Layout;
import io.nearpass.views.rows.ResultColumns;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        description = "Assess one real collision and find another. Needs no file.",
        footer = "%nExample:%n  nearpass demo")
final class DemoCommand implements Action {
    private static final double DISTANCE = 2000;

    @Override
    public void run(Session session) {
        DemoData demo = new DemoData(session.data());
        assess(session, demo.iridiumAndCosmos());
        screen(session, demo);
        session.terminal().print("\nNext: nearpass assess examples/messages, or nearpass --help");
    }

    private static void assess(Session session, ConjunctionMessage message) {
        Terminal terminal = session.terminal();
        terminal.print("Iridium 33 and Cosmos 2251 collided on 10 February 2009. Their last orbits gave this risk:\n");
        AssessmentRow row = AssessmentRow.of(message, session.engine().assess(message, AssessmentOptions.DEFAULT));
        Format.TABLE.write(AssessmentRow.layout(session.time()), List.of(row), terminal.out());
        row.error().ifPresent(session::fail);
    }

    private static void screen(Session session, DemoData demo) {
        Terminal terminal = session.terminal();
        List<OrbitData> catalog = demo.catalog();
        terminal.print(
                "\nA Thor stage (7219) and a CZ-4 fragment (26207) collided on 17 January 2005. Here they are among");
        terminal.print((catalog.size() - 2) + " made-up objects, screened all against all for passes within 2 km:\n");
        ScreeningRequest request = ScreeningRequest.builder(demo.window())
                .catalog(catalog)
                .volume(new ScreeningVolume.Sphere(DISTANCE))
                .build();
        List<ScreenedApproach> found = new ArrayList<>();
        ScreeningSummary summary = session.engine().screen(request, found::add, Monitor.NONE);
        Layout<ScreenedApproach> layout = new Layout<>(
                ApproachRows.layout(session.time(), false).columns(),
                row -> row.approach().secondary().object().name().isEmpty() ? List.of() : List.of("^ the collision"));
        Format.TABLE.write(layout, found, terminal.out());
        terminal.print("");
        summary.findings().forEach(finding -> terminal.print(ResultColumns.remark(finding)));
    }
}
