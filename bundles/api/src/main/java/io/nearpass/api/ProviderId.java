package io.nearpass.api;

/**
 * Which code produced a value. Immutable.
 *
 * @param id the provider's {@linkplain Provider#id() id}
 * @param bundle symbolic name of its bundle
 * @param version version of that bundle
 */
public record ProviderId(String id, String bundle, String version) {}
