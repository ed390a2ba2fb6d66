package io.nearpass.api.store;

import io.nearpass.api.ProviderId;
import io.nearpass.api.engine.ProviderKind;
import io.nearpass.api.engine.RiskLevel;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An assessment as it was kept. Immutable.
 *
 * @param maximumPc absent if the engine could not work at all
 * @param providers those that did the work, with their bundles and versions
 * @param error why there is no Pc
 */
public record StoredResult(
        Instant made,
        RiskLevel level,
        OptionalDouble pc,
        OptionalDouble maximumPc,
        Map<ProviderKind, ProviderId> providers,
        List<String> warnings,
        Optional<String> error) {
    /** Copies the map and the list. */
    public StoredResult {
        providers = Map.copyOf(providers);
        warnings = List.copyOf(warnings);
    }
}
