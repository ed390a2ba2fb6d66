package io.nearpass.avoidance.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Monitor;
import io.nearpass.api.avoidance.AvoidancePlan;
import io.nearpass.api.avoidance.AvoidanceRequest;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.orbit.Burn;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.astro.Events;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;

/** One request: from its messages to a plan. Not safe across threads. */
final class Planner {
    /** How often the search starts over with what the screening of its last burn found. */
    private static final int MOST_ROUNDS = 8;

    /** Approaches of one object within this many seconds of each other are the same conjunction. */
    private static final double SAME_PASS = 600;

    /** An approach of the screening below this Pc is not listed. */
    private static final double NEGLIGIBLE = 1e-10;

    private final ConjunctionService engine;
    private final AvoidanceRequest request;
    private final Policy policy;
    private final Monitor monitor;
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final BurnWindow window;
    private final Problem given;
    private final NewPath path;

    Planner(ConjunctionService engine, AvoidanceRequest request, Policy policy, double tolerance, Monitor monitor) {
        this.engine = engine;
        this.request = request;
        this.policy = policy;
        this.monitor = monitor;
        String satellite = satellite(request);
        List<Assessment> assessments = Events.of(request.messages(), tolerance).stream()
                .map(event -> assess(event.get(event.size() - 1), satellite))
                .toList();
        double worst =
                assessments.stream().mapToDouble(Assessment::pcOrMaximum).max().orElseThrow();
        Predicate<Assessment> target = assessment -> !request.routine()
                && assessment.pcOrMaximum() >= Math.max(policy.target(), Math.min(worst, policy.red()));
        Conjunction first = assessments.stream()
                .filter(target)
                .findFirst()
                .orElse(assessments.get(0))
                .conjunction();
        window = BurnWindow.of(request, first.tca());
        path = new NewPath(engine, request, first.primary(), first.hardBodyRadius());
        given = new Problem(
                policy,
                assessments.stream()
                        .map(assessment -> new Problem.Demand(
                                threat(assessment.conjunction(), Threat.risk(assessment)),
                                target.test(assessment),
                                BurnSearch.MARGIN))
                        .toList());
    }

    private static String satellite(AvoidanceRequest request) {
        ConjunctionMessage first = request.messages().get(0);
        return request.object()
                .map(Stream::of)
                .orElseGet(() -> Stream.of(
                        first.primary().object().id(),
                        first.secondary().object().id()))
                .filter(id -> request.messages().stream()
                        .allMatch(message -> message.primary().object().id().equals(id)
                                || message.secondary().object().id().equals(id)))
                .findFirst()
                .orElseThrow(() -> BurnWindow.impossible(request.object()
                        .map(id -> "object " + id + " is not in every message")
                        .orElse("the messages have no object in common, and a burn is planned for one satellite")));
    }

    /** Assesses a message as it stands, and then makes the satellite its primary. */
    private Assessment assess(ConjunctionMessage message, String satellite) {
        Assessment assessment = engine.assess(message, request.assessment());
        assessment.findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .forEach(findings::add);
        assessment
                .error()
                .ifPresent(error -> findings.add(Finding.warning(
                        "avoidance.maximum-pc",
                        message.source() + " has no Pc, so its maximum Pc counts: " + error.message())));
        return message.primary().object().id().equals(satellite)
                ? assessment
                : engine.explore(assessment.conjunction().swapped(), request.assessment());
    }

    private Threat threat(Conjunction conjunction, AvoidancePlan.Risk before) {
        AbsoluteDate start = window.whole().start();
        AbsoluteDate earliest =
                request.burn().map(Burn::ignition).filter(start::isAfter).orElse(start);
        return new Threat(engine, request, conjunction, before, earliest);
    }

    AvoidancePlan plan() {
        List<AvoidancePlan.Risk> coasting =
                given.demands().stream().map(demand -> demand.threat().before()).toList();
        boolean needed = request.routine()
                ? given.at(window.whole().end()).strain(coasting, false) > 1
                : given.demands().stream().anyMatch(Problem.Demand::target);
        if (request.burn().isEmpty() && !needed) {
            return new AvoidancePlan(
                    path.satellite().object(),
                    AvoidancePlan.Verdict.NOT_NEEDED,
                    Optional.empty(),
                    Optional.empty(),
                    coasting.stream()
                            .map(risk -> new AvoidancePlan.Effect(Optional.of(risk), risk))
                            .toList(),
                    List.of(),
                    TradeSpace.of(given, request, window, Optional.empty(), monitor),
                    List.copyOf(findings));
        }
        Problem problem = given;
        for (int round = 1; ; round++) {
            Burn burn = request.burn().isPresent()
                    ? request.burn().get()
                    : new BurnSearch(problem, request, window, monitor).best();
            List<Assessment> met = screen(burn);
            boolean solvable =
                    request.burn().isEmpty() && problem.at(burn.ignition()).meets(burn.deltaV());
            Problem next = solvable && round < MOST_ROUNDS ? withOffenders(problem, burn, met) : problem;
            if (next.equals(problem)) {
                return result(problem, burn, met);
            }
            problem = next;
        }
    }

    /** Returns the approaches on the new path, without those that the messages know better. */
    private List<Assessment> screen(Burn burn) {
        if (request.catalog().isEmpty()) {
            return List.of();
        }
        return path.screen(burn, policy.horizon(), findings::add, monitor).stream()
                .filter(found ->
                        found.pcOrMaximum() >= NEGLIGIBLE && known(given, found).isEmpty())
                .toList();
    }

    private static Optional<Problem.Demand> known(Problem problem, Assessment found) {
        return problem.demands().stream()
                .filter(demand -> {
                    AvoidancePlan.Risk risk = demand.threat().before();
                    return risk.secondary()
                                    .id()
                                    .equals(found.conjunction()
                                            .secondary()
                                            .object()
                                            .id())
                            && risk.tca().isCloseTo(found.conjunction().tca(), SAME_PASS);
                })
                .findFirst();
    }

    /** Adds the approaches that break the policy. One that was allowed for, and still does, gets a stricter limit. */
    private Problem withOffenders(Problem problem, Burn burn, List<Assessment> met) {
        List<AvoidancePlan.Risk> all = new ArrayList<>(given.at(burn.ignition()).risks(burn.deltaV()));
        met.forEach(found -> all.add(Threat.risk(found)));
        double shareOfTotal = Policy.sum(all) > policy.total() ? policy.total() / (4 * all.size()) : 1;
        Problem next = problem;
        for (Assessment found : met) {
            Conjunction near = found.conjunction();
            if (found.pcOrMaximum() > Math.min(shareOfTotal, policy.tierLimit(burn.ignition(), near.tca()))) {
                findings.add(Finding.note(
                        "avoidance.rejected",
                        "a cheaper burn was rejected, since it leads to "
                                + near.secondary().object()));
                next = next.with(known(problem, found)
                        .map(demand -> new Problem.Demand(demand.threat(), false, demand.share() / 2))
                        .orElseGet(() -> new Problem.Demand(withoutBurn(near), false, BurnSearch.MARGIN)));
            }
        }
        return next;
    }

    private Threat withoutBurn(Conjunction near) {
        Conjunction coasting = Conjunction.of(path.coasting(near.tca()), near.secondary(), near.hardBodyRadius());
        return threat(coasting, Threat.risk(engine.explore(PostBurn.atTca(coasting), request.assessment())));
    }

    private AvoidancePlan result(Problem problem, Burn burn, List<Assessment> met) {
        List<AvoidancePlan.Effect> effects = new ArrayList<>();
        List<AvoidancePlan.Rule> rules = new ArrayList<>();
        for (Problem.Demand demand : given.demands()) {
            AvoidancePlan.Risk before = demand.threat().before();
            AvoidancePlan.Risk after = demand.threat().after(burn.ignition()).apply(burn.deltaV());
            effects.add(new AvoidancePlan.Effect(Optional.of(before), after));
            rules.addAll(
                    demand.target()
                            ? policy.forTarget(before.pc(), after)
                            : policy.forOther(burn.ignition(), after).stream().toList());
        }
        for (Assessment found : met) {
            effects.add(new AvoidancePlan.Effect(Optional.empty(), Threat.risk(found)));
            policy.forOther(burn.ignition(), Threat.risk(found)).ifPresent(rules::add);
        }
        policy.forAll(effects.stream().map(AvoidancePlan.Effect::after).toList())
                .ifPresent(rules::add);
        if (request.burn().isPresent()) {
            rules.add(new AvoidancePlan.Rule(
                    "delta-v", "delta-v is within its limit", burn.deltaV().getNorm(), request.maxDeltaV()));
            rules.add(new AvoidancePlan.Rule(
                    "window",
                    "the burn is in the window, and in no blackout",
                    window.allows(burn.ignition()) ? 0 : 1,
                    0));
        }
        if (request.catalog().isEmpty()) {
            findings.add(Finding.warning("avoidance.unscreened", "the new path was not screened against a catalogue"));
        }
        return new AvoidancePlan(
                path.satellite().object(),
                rules.stream().allMatch(AvoidancePlan.Rule::passed)
                        ? AvoidancePlan.Verdict.GO
                        : AvoidancePlan.Verdict.NO_GO,
                Optional.of(burn),
                Optional.of(path.departure(burn)),
                effects,
                rules,
                TradeSpace.of(problem, request, window, Optional.of(burn), monitor),
                List.copyOf(findings));
    }
}
