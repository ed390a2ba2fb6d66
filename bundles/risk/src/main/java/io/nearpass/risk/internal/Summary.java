package io.nearpass.risk.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.risk.PlaneAnalysis;
import io.nearpass.api.risk.QualityCheck;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The plain sentences on top: the level, whether to trust it, and what to do next. */
record Summary(Assessment assessment, Optional<PlaneAnalysis> plane, List<QualityCheck> quality, double threshold) {
    List<String> sentences() {
        return List.of(level(), trust(), advice());
    }

    private String level() {
        Conjunction conjunction = assessment.conjunction();
        String pass = String.format(
                Locale.ROOT,
                "%s and %s pass %.0f m apart",
                conjunction.primary().object(),
                conjunction.secondary().object(),
                conjunction.missDistance());
        return assessment.level()
                + assessment
                        .pc()
                        .map(pc -> ": " + pass + ", with a Pc of " + number(pc.value()) + ".")
                        .orElseGet(() -> ": " + pass + ". There is no Pc, and it could be as high as "
                                + number(assessment.maximumPc().value()) + ".");
    }

    private String trust() {
        if (assessment.pc().isEmpty()) {
            return "The reason: " + assessment.error().map(Finding::message).orElse("unknown") + ".";
        }
        List<String> doubts = new ArrayList<>();
        if (!assessment.pc().get().valid()) {
            doubts.add("the estimator's assumptions do not hold here");
        }
        if (plane.filter(PlaneAnalysis::diluted).isPresent()) {
            doubts.add("it is diluted, so better tracking could raise it to " + number(peak()));
        }
        quality.stream()
                .filter(check -> check.status() == QualityCheck.Status.DOUBTFUL)
                .collect(Collectors.groupingBy(
                        QualityCheck::object,
                        LinkedHashMap::new,
                        Collectors.mapping(QualityCheck::key, Collectors.joining(", "))))
                .forEach((object, keys) -> doubts.add("the orbit of " + object.id() + " is in doubt (" + keys + ")"));
        if (assessment.findings().stream()
                .anyMatch(finding -> finding.severity() != Finding.Severity.NOTE
                        && finding.key().matches("(radius|covariance|correlation)\\..*"))) {
            doubts.add("it rests on a default or a repair (see the warnings)");
        }
        if (!doubts.isEmpty()) {
            return "Take it with care: " + String.join("; ", doubts) + ".";
        }
        long unknown = quality.stream()
                .filter(check -> check.status() == QualityCheck.Status.UNKNOWN)
                .count();
        return 2 * unknown > quality.size()
                ? "The method holds here, but the message says too little of its orbits to judge them."
                : "It can be trusted: the method holds here, and both orbits pass their checks.";
    }

    private String advice() {
        return switch (assessment.level()) {
            case RED -> "Plan a burn now with 'avoid', and see with 'forecast' whether the next update may clear it.";
            case YELLOW -> "Prepare a burn with 'avoid', and decide on the next update.";
            case GREEN ->
                plane.filter(PlaneAnalysis::diluted).isPresent() && peak() >= threshold
                        ? "No burn is due on these data, but ask for more tracking."
                        : "No burn is due. Look again at the next update.";
            case UNKNOWN ->
                assessment.reaches(threshold)
                        ? "Ask for a message with usable covariances, and treat the event as serious until then."
                        : "No covariance could make it red. Look again at the next update.";
        };
    }

    /** The greatest Pc on the curve over scale, which follows the orbit where the plane's maximum does not. */
    private double peak() {
        return plane.stream()
                .flatMap(analysis -> analysis.byScale().stream())
                .mapToDouble(PlaneAnalysis.Point::pc)
                .reduce(assessment.maximumPc().value(), Math::max);
    }

    private static String number(double pc) {
        return String.format(Locale.ROOT, "%.1e", pc);
    }
}
