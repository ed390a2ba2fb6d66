package io.nearpass.api.pc;

/**
 * What a sampled Pc rests on. An attachment of a {@link PcEstimate}. Immutable.
 *
 * @param trials how many samples were drawn
 * @param lower end of the 95 % confidence interval
 * @param upper its other end
 */
public record SampleStatistics(long trials, double lower, double upper) {}
