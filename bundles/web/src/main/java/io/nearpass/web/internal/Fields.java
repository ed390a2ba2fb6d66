package io.nearpass.web.internal;

import io.nearpass.api.store.PageRequest;
import io.nearpass.formats.UtcTime;
import java.math.BigDecimal;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/** The parameters of a query or the fields of a JSON body. A wrong one is an {@link IllegalArgumentException}. */
record Fields(Map<String, Object> values) {
    /** Reads a query by itself: the container would also consume a body that claims to be a form, as curl's do. */
    static Fields ofQuery(@Nullable String query) {
        Map<String, Object> values = new HashMap<>();
        for (String pair : Objects.requireNonNullElse(query, "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (!pair.isEmpty()) {
                values.merge(
                        URLDecoder.decode(parts[0], StandardCharsets.UTF_8),
                        URLDecoder.decode(parts.length > 1 ? parts[1] : "", StandardCharsets.UTF_8),
                        (first, second) -> first + "," + second);
            }
        }
        return new Fields(values);
    }

    /** Refuses fields that the route does not know, since a mistyped one would silently change the result. */
    Fields only(List<String> known) {
        values.keySet().stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new IllegalArgumentException("'" + name + "' is unknown here, where "
                            + (known.isEmpty() ? "none is taken" : "these are taken: " + String.join(", ", known)));
                });
        return this;
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(values.get(name))
                .map(value -> text(name, value).strip())
                .filter(text -> !text.isEmpty());
    }

    /** Takes a list, or one text whose items are parted by commas. */
    List<String> texts(String name) {
        Stream<String> items = values.get(name) instanceof List<?> list
                ? list.stream().map(item -> text(name, item))
                : text(name).stream().flatMap(text -> Stream.of(text.split(",", -1)));
        return items.map(String::strip).toList();
    }

    Optional<Double> number(String name) {
        return text(name).map(text -> {
            if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
                throw wrong(name, "a number");
            }
            return Double.valueOf(text);
        });
    }

    Optional<AbsoluteDate> date(String name, UtcTime time) {
        return text(name)
                .map(text -> time.parse(text).orElseThrow(() -> wrong(name, "a time such as 2024-09-17T06:00:00")));
    }

    PageRequest slice() {
        return new PageRequest(whole("offset", 0), whole("limit", PageRequest.FIRST.limit()));
    }

    private int whole(String name, int absent) {
        String text = text(name).orElse(Integer.toString(absent));
        if (!text.matches("\\d{1,9}")) {
            throw wrong(name, "a whole number");
        }
        return Integer.parseInt(text);
    }

    static <E extends Enum<E>> E constant(Class<E> type, String name, String text) {
        List<String> labels = Stream.of(type.getEnumConstants())
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
        int index = labels.indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw wrong(name, "one of " + String.join(", ", labels));
        }
        return type.getEnumConstants()[index];
    }

    static IllegalArgumentException wrong(String name, String expected) {
        return new IllegalArgumentException("'" + name + "' must be " + expected);
    }

    private static String text(String name, Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        if (value instanceof String text) {
            return text;
        }
        throw wrong(name, "a text or a number");
    }
}
