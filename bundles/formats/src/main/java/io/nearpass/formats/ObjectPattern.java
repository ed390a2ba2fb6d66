package io.nearpass.formats;

import io.nearpass.api.orbit.SpaceObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Objects as users pick them: by catalogue number, by a range of those, or by a name with * and ? in it. Safe across
 * threads.
 */
public final class ObjectPattern {
    private ObjectPattern() {}

    /** Returns the test for any of the patterns. Numbers and ranges may be joined by commas; case is ignored. */
    public static Predicate<SpaceObject> anyOf(List<String> patterns) {
        List<Predicate<SpaceObject>> tests = new ArrayList<>();
        for (String pattern : patterns) {
            List<Optional<Predicate<SpaceObject>>> ranges =
                    Stream.of(pattern.split(",", -1)).map(ObjectPattern::range).toList();
            if (ranges.stream().allMatch(Optional::isPresent)) {
                ranges.forEach(range -> tests.add(range.orElseThrow()));
            } else {
                tests.add(name(pattern));
            }
        }
        return tests.isEmpty() ? object -> false : object -> tests.stream().anyMatch(test -> test.test(object));
    }

    private static Optional<Predicate<SpaceObject>> range(String text) {
        String[] ends = text.split("-", 2);
        Optional<Long> first = CatalogNumber.parse(ends[0]).map(Long::valueOf);
        Optional<Long> last = CatalogNumber.parse(ends[ends.length - 1]).map(Long::valueOf);
        if (first.isEmpty() || last.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(object -> {
            long number = object.catalogNumber().orElse(-1);
            return number >= first.get() && number <= last.get();
        });
    }

    private static Predicate<SpaceObject> name(String glob) {
        String regex = Pattern.quote(glob.strip()).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
        Predicate<String> matches =
                Pattern.compile(regex, Pattern.CASE_INSENSITIVE).asMatchPredicate();
        return object -> matches.test(object.name()) || matches.test(object.id()) || matches.test(object.designator());
    }
}
