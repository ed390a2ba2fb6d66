package io.nearpass.api.engine;

import io.nearpass.api.pc.MaximumPc;
import io.nearpass.api.screening.CloseApproach;
import java.util.Optional;

/**
 * A close approach with its risk. Immutable.
 *
 * @param hardBodyRadius the combined radius behind the maximum Pc and the Pc, m
 * @param assessment present if the request named a covariance model
 */
public record ScreenedApproach(
        CloseApproach approach, double hardBodyRadius, MaximumPc maximumPc, Optional<Assessment> assessment) {}
