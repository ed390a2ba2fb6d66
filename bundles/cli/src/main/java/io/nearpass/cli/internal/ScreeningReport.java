package io.nearpass.cli.internal;

import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.ScreenedApproach;
import io.nearpass.api.engine.ScreeningSummary;
import io.nearpass.api.engine.ScreeningSummary.Outcome;
import io.nearpass.api.engine.ScreeningSummary.Remark;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Tells on the error stream what a screening covered, and what it left out. */
final class ScreeningReport {
    /** How many objects are named for each kind of remark. Failures are all named. */
    private static final int EXAMPLES = 3;

    private final Session session;
    private long withoutPc;
    private String firstReason = "";

    ScreeningReport(Session session) {
        this.session = session;
    }

    /** Takes note of an approach, and returns it. */
    ScreenedApproach count(ScreenedApproach approach) {
        approach.assessment().flatMap(Assessment::error).ifPresent(error -> {
            if (withoutPc++ == 0) {
                firstReason = error.message();
            }
        });
        return approach;
    }

    void print(ScreeningSummary summary) {
        Terminal terminal = session.terminal();
        terminal.report(count(summary.approaches(), "approach", "approaches") + " among "
                + count(summary.screened(), "object", "objects") + ", by detector "
                + summary.detector().id());
        summary.findings().forEach(terminal::report);
        Map<String, List<Remark>> groups = new LinkedHashMap<>();
        for (Remark remark : summary.remarks()) {
            if (remark.outcome() == Outcome.FAILED) {
                session.fail("object " + remark.object() + " was not screened: "
                        + remark.finding().message());
            } else {
                groups.computeIfAbsent(describe(remark), key -> new ArrayList<>())
                        .add(remark);
            }
        }
        groups.forEach((what, remarks) -> terminal.report(what + ": " + examples(remarks)));
        if (withoutPc > 0) {
            session.fail("no Pc for " + count(withoutPc, "approach", "approaches") + "; the first: " + firstReason);
        }
    }

    private static String describe(Remark remark) {
        return (remark.outcome() == Outcome.SCREENED ? "screened with a caveat" : "left out") + " ("
                + remark.finding().key() + ")";
    }

    private static String examples(List<Remark> remarks) {
        if (remarks.size() == 1) {
            return remarks.get(0).object() + ": " + remarks.get(0).finding().message();
        }
        return remarks.stream()
                        .limit(EXAMPLES)
                        .map(remark -> remark.object().id())
                        .collect(Collectors.joining(", "))
                + (remarks.size() > EXAMPLES ? " and " + (remarks.size() - EXAMPLES) + " more" : "");
    }

    private static String count(long number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}
