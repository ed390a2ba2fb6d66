package io.nearpass.avoidance.internal;

import io.nearpass.api.avoidance.AvoidancePlan;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;

/**
 * The threats with their limits. Immutable.
 *
 * @param demands in the order of the messages, and then those that a screening added
 */
record Problem(Policy policy, List<Demand> demands) {
    /**
     * A threat and what is asked of it.
     *
     * @param share of its limit that a search aims at
     */
    record Demand(Threat threat, boolean target, double share) {}

    Problem with(Demand demand) {
        return new Problem(
                policy,
                Stream.concat(demands.stream().filter(old -> !old.threat().equals(demand.threat())), Stream.of(demand))
                        .toList());
    }

    Moment at(AbsoluteDate time) {
        return new Moment(
                this,
                time,
                demands.stream().map(demand -> demand.threat().after(time)).toList());
    }

    /** The problem for burns at one time. */
    record Moment(Problem problem, AbsoluteDate time, List<Function<Vector3D, AvoidancePlan.Risk>> effects) {
        List<AvoidancePlan.Risk> risks(Vector3D deltaV) {
            return effects.stream().map(effect -> effect.apply(deltaV)).toList();
        }

        /** Returns the greatest ratio of a Pc to its limit. At most 1 meets the policy. */
        double strain(List<AvoidancePlan.Risk> risks, boolean withMargin) {
            double margin = withMargin ? BurnSearch.MARGIN : 1;
            double strain = Policy.sum(risks) / (margin * problem.policy().total());
            for (int i = 0; i < risks.size(); i++) {
                double share = withMargin ? problem.demands().get(i).share() : 1;
                strain = Math.max(strain, risks.get(i).pc() / (share * limit(i)));
            }
            return strain;
        }

        boolean meets(Vector3D deltaV) {
            return strain(risks(deltaV), true) <= 1;
        }

        /** Returns whether a burn clears those threats that are over their limits without it. */
        boolean clearsOffenders(Vector3D deltaV) {
            return IntStream.range(0, effects.size()).allMatch(i -> {
                Demand demand = problem.demands().get(i);
                double limit = demand.share() * limit(i);
                return demand.threat().before().pc() <= limit
                        || effects.get(i).apply(deltaV).pc() <= limit;
            });
        }

        private double limit(int index) {
            Demand demand = problem.demands().get(index);
            AvoidancePlan.Risk before = demand.threat().before();
            return demand.target()
                    ? problem.policy().targetLimit(before.pc())
                    : problem.policy().tierLimit(time, before.tca());
        }
    }
}
