package io.nearpass.views.rows;

import io.nearpass.api.avoidance.AvoidancePlan;
import io.nearpass.api.orbit.Burn;
import io.nearpass.formats.UtcTime;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How an avoidance plan is written: as one row, whose lists only JSON carries, or as a short report. */
public final class PlanRows {
    /** A table shows a trade space with at most this many values of delta-v. */
    private static final int WIDEST_TABLE = 15;

    private static final List<Column<AvoidancePlan.Rule>> RULE = List.of(
            Column.of("rule", AvoidancePlan.Rule::key),
            Column.of("description", AvoidancePlan.Rule::description).shown("rule"),
            Column.of("value", AvoidancePlan.Rule::value).shown("value", "%.2e"),
            Column.of("limit", AvoidancePlan.Rule::limit).shown("limit", "%.2e"),
            Column.of("passed", AvoidancePlan.Rule::passed).shown("verdict", yes -> yes.equals(true) ? "go" : "NO-GO"));

    private final ResultColumns shared;
    private final UtcTime time;

    /** Creates the rows, with times in the given form. */
    public PlanRows(UtcTime time) {
        this.time = time;
        shared = new ResultColumns(time);
    }

    /** Writes a plan in a format. */
    public void write(AvoidancePlan plan, Format format, Writer out) {
        if (format == Format.TABLE) {
            describe(plan, new Report(out));
        } else {
            format.write(layout(), List.of(plan), out);
        }
    }

    /** Returns how plans are written as CSV and JSON. */
    public Layout<AvoidancePlan> layout() {
        List<Column<AvoidancePlan>> columns = new ArrayList<>(ResultColumns.identity(AvoidancePlan::object));
        columns.add(Column.of("verdict", AvoidancePlan::verdict));
        columns.addAll(ResultColumns.within(
                List.of(
                        shared.time("burn_time", "", Burn::ignition),
                        Column.<Burn>of("delta_v_mps", burn -> burn.deltaV().getNorm()),
                        Column.<Burn>of("radial_mps", burn -> burn.deltaV().getX() + 0.0),
                        Column.<Burn>of("in_track_mps", burn -> burn.deltaV().getY() + 0.0),
                        Column.<Burn>of("cross_track_mps", burn -> burn.deltaV().getZ() + 0.0)),
                AvoidancePlan::burn));
        columns.addAll(List.of(
                Column.of(
                        "pc_before",
                        plan -> plan.effects().stream()
                                .flatMap(e -> e.before().stream())
                                .mapToDouble(AvoidancePlan.Risk::pc)
                                .max()),
                Column.of(
                        "pc_after",
                        plan -> plan.effects().stream()
                                .mapToDouble(e -> e.after().pc())
                                .max()),
                Column.nested("conjunctions", plan -> Column.records(effect(), plan.effects())),
                Column.nested("rules", plan -> Column.records(RULE, plan.rules())),
                Column.nested("trade_space", plan -> Column.records(cells().columns(), plan.tradeSpace()))));
        return ResultColumns.withFindings(columns, AvoidancePlan::findings);
    }

    /** Returns how the cells of a trade space are written as rows of their own. */
    public Layout<AvoidancePlan.Cell> cells() {
        List<Column<AvoidancePlan.Cell>> columns = new ArrayList<>(List.of(
                shared.time("burn_time", "burn (UTC)", AvoidancePlan.Cell::time),
                Column.of("delta_v_mps", AvoidancePlan.Cell::deltaV).shown("delta-v m/s", "%.4f")));
        columns.addAll(ResultColumns.within(risk(), cell -> Optional.of(cell.worst())));
        columns.add(Column.of("go", AvoidancePlan.Cell::go).shown("go"));
        return Layout.of(columns);
    }

    private List<Column<AvoidancePlan.Risk>> risk() {
        return List.of(
                Column.of("secondary_id", AvoidancePlan.Risk::secondary).shown("secondary"),
                shared.time("tca", "TCA (UTC)", AvoidancePlan.Risk::tca),
                Column.of("miss_distance_m", AvoidancePlan.Risk::missDistance).shown("miss m", "%.1f"),
                Column.of("pc", AvoidancePlan.Risk::pc).shown("Pc", ResultColumns.PROBABILITY),
                Column.of("pc_is_maximum", AvoidancePlan.Risk::maximum));
    }

    private List<Column<AvoidancePlan.Effect>> effect() {
        List<Column<AvoidancePlan.Effect>> columns =
                new ArrayList<>(ResultColumns.within(risk(), effect -> Optional.of(effect.after())));
        columns.addAll(ResultColumns.within(
                List.of(
                        shared.time("tca_before", "", AvoidancePlan.Risk::tca),
                        Column.of("miss_distance_before_m", AvoidancePlan.Risk::missDistance)
                                .shown("miss before", "%.1f"),
                        Column.of("pc_before", AvoidancePlan.Risk::pc).shown("Pc before", ResultColumns.PROBABILITY)),
                AvoidancePlan.Effect::before));
        return columns;
    }

    /** Returns the verdict and the burn in one sentence. */
    public String sentence(AvoidancePlan plan) {
        return plan.burn()
                .map(burn -> String.format(
                        Locale.ROOT,
                        "%s: %s burns %.4f m/s (radial %.4f, in-track %.4f, cross-track %.4f) at %s.",
                        plan.verdict() == AvoidancePlan.Verdict.GO ? "GO" : "NO-GO",
                        plan.object(),
                        burn.deltaV().getNorm(),
                        burn.deltaV().getX() + 0.0,
                        burn.deltaV().getY() + 0.0,
                        burn.deltaV().getZ() + 0.0,
                        time.format(burn.ignition())))
                .orElse("The policy asks no burn of " + plan.object() + ".");
    }

    private void describe(AvoidancePlan plan, Report out) {
        out.line("%s", sentence(plan));
        out.heading(plan.burn().isPresent() ? "Conjunctions after the burn" : "Conjunctions");
        out.table(effect(), plan.effects());
        if (!plan.rules().isEmpty()) {
            out.heading("Policy");
            out.table(RULE, plan.rules());
        }
        List<AvoidancePlan.Cell> cells = plan.tradeSpace();
        int width = (int) cells.stream()
                .mapToDouble(AvoidancePlan.Cell::deltaV)
                .distinct()
                .count();
        if (width > 0 && width <= WIDEST_TABLE) {
            out.heading("Greatest Pc by burn time and delta-v in m/s; * meets the policy");
            out.grid(
                    cells,
                    width,
                    shared.time("", "burn (UTC)", AvoidancePlan.Cell::time)
                            .shown("burn (UTC)", t -> t.toString().substring(0, 16)),
                    cell -> String.format(Locale.ROOT, "%+.4f", cell.deltaV()),
                    cell -> (cell.worst().pc() < 1e-30
                                    ? "<1e-30"
                                    : String.format(
                                            Locale.ROOT, "%.0e", cell.worst().pc()))
                            + (cell.go() ? "*" : ""));
        }
        out.findings(plan.findings().stream());
    }
}
