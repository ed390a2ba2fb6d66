package io.nearpass.cli.internal;

import io.nearpass.api.InputException;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.ScreenedApproach;
import io.nearpass.api.engine.ScreeningSummary;
import io.nearpass.api.engine.ScreeningSummary.Outcome;
import io.nearpass.api.engine.ScreeningSummary.Remark;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Tells on the error stream what a screening covered, and what it left out. */
final class ScreeningReport {
    /** How many objects are named for each kind of remark. Failures are all named. */
    private static final int EXAMPLES = 3;

    private final Session session;
    private long unreadable;
    private long withoutPc;
    private String firstReason = "";

    ScreeningReport(Session session) {
        this.session = session;
    }

    void unreadable(InputException error) {
        unreadable++;
    }

    void count(ScreenedApproach approach) {
        approach.assessment().flatMap(Assessment::error).ifPresent(error -> {
            if (withoutPc++ == 0) {
                firstReason = error.message();
            }
        });
    }

    /** @param pcWanted whether the user asked for Pcs, so that a missing one is a failure */
    void print(ScreeningSummary summary, boolean pcWanted) {
        Terminal terminal = session.terminal();
        terminal.report(count(summary.approaches(), "approach", "approaches") + " among "
                + count(summary.screened(), "object", "objects") + ", by detector "
                + summary.detector().id());
        terminal.report(account(summary));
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
            String lack = "no Pc for " + count(withoutPc, "approach", "approaches") + "; the first: " + firstReason;
            Consumer<String> channel = pcWanted ? session::fail : terminal::report;
            channel.accept(lack);
        }
    }

    /** Returns one line in which every entry of the input is counted once. */
    private String account(ScreeningSummary summary) {
        Map<String, Long> counts = new LinkedHashMap<>(Map.of("screened", (long) summary.screened()));
        for (Outcome outcome : EnumSet.complementOf(EnumSet.of(Outcome.SCREENED))) {
            String label = outcome == Outcome.ABSENT
                    ? "decayed or not in orbit"
                    : outcome.name().toLowerCase(Locale.ROOT);
            counts.put(
                    label,
                    summary.remarks().stream()
                            .filter(remark -> remark.outcome() == outcome)
                            .count());
        }
        counts.put("unreadable", unreadable);
        return count(counts.values().stream().mapToLong(Long::longValue).sum(), "entry", "entries") + ": "
                + counts.entrySet().stream()
                        .map(entry -> entry.getValue() + " " + entry.getKey())
                        .collect(Collectors.joining(", "));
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
