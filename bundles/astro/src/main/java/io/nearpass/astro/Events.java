package io.nearpass.astro;

import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.ConjunctionMessage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;

/**
 * Sorts messages into events: those of one pair, in either order, whose TCAs lie near each other. Safe across threads.
 */
public final class Events {
    /** Oldest first. Messages that do not say when they were made keep their order, after those that do. */
    private static final Comparator<ConjunctionMessage> BY_CREATION =
            Comparator.comparing(message -> message.creationDate().orElse(AbsoluteDate.FUTURE_INFINITY));

    private Events() {}

    /** Returns the events in order of TCA, each with its oldest message first. The tolerance is in seconds. */
    public static List<List<ConjunctionMessage>> of(List<ConjunctionMessage> messages, double tolerance) {
        List<Integer> byTca = IntStream.range(0, messages.size())
                .boxed()
                .sorted(Comparator.comparing(
                        index -> messages.get(index).primary().epoch()))
                .toList();
        List<List<Integer>> events = new ArrayList<>();
        Map<List<String>, List<Integer>> open = new HashMap<>();
        for (int index : byTca) {
            ObjectState primary = messages.get(index).primary();
            List<String> pair = Stream.of(primary, messages.get(index).secondary())
                    .map(state -> state.object().id())
                    .sorted()
                    .toList();
            List<Integer> event = open.get(pair);
            if (event == null
                    || primary.epoch()
                                    .durationFrom(messages.get(event.get(event.size() - 1))
                                            .primary()
                                            .epoch())
                            > tolerance) {
                event = new ArrayList<>();
                events.add(event);
                open.put(pair, event);
            }
            event.add(index);
        }
        return events.stream()
                .map(event -> event.stream()
                        .sorted()
                        .map(messages::get)
                        .sorted(BY_CREATION)
                        .toList())
                .toList();
    }
}
