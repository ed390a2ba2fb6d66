package io.nearpass.web.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.nearpass.astro.BuiltInData;
import io.nearpass.views.rows.Json;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiTest {
    @Test
    void theDescriptionHasEveryRouteAndNoOther() throws IOException {
        List<String> described = new ArrayList<>();
        try (InputStream in = Api.class.getResourceAsStream("/console/openapi.json")) {
            ((Map<?, ?>) Json.object(in.readAllBytes()).get("paths"))
                    .forEach((path, methods) -> ((Map<?, ?>) methods)
                            .keySet()
                            .forEach(method -> described.add(method.toString().toUpperCase(Locale.ROOT) + " "
                                    + path.toString().replace(Router.API, ""))));
        }
        assertThat(described.remove("GET /health")).isTrue();
        assertThat(new Api(BuiltInData.newContext(), null, null, null, null, null, null, null)
                        .router()
                        .routes())
                .containsExactlyInAnyOrderElementsOf(described);
    }

    @ParameterizedTest
    @CsvSource({
        "'', 127.0.0.1, localhost:80, true", "'', 0:0:0:0:0:0:0:1, [::1]:80, true", "'', 192.0.2.1, localhost, false",
        "'', 127.0.0.1, ops.example, false", "token, 192.0.2.1, OPS.example:1, true",
                "token, 192.0.2.1, 192.0.2.2, true",
        "token, 192.0.2.1, other.example, false"
    })
    void onlyATokenOpensTheConsoleToOtherMachines(String token, String from, String host, boolean served) {
        HttpServletRequest request = (HttpServletRequest) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {HttpServletRequest.class},
                (proxy, method, arguments) ->
                        arguments == null ? from : Map.of("Host", host).get(arguments[0]));
        Throwable refusal = catchThrowable(() -> new Guard(token, "a.example, ops.example").checkPlace(request));
        assertThat(refusal).matches(thrown -> served ? thrown == null : thrown instanceof Refusal);
    }
}
