package io.nearpass.covariance.propagation.internal;

import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import org.hipparchus.linear.RealMatrix;

/**
 * Where a propagated covariance came from: an attachment by which {@link EpochMonteCarlo} goes back to the epoch.
 *
 * @param density sigma of the density error
 * @param noise what process noise added, along the RTN axes
 * @param state the object for which the covariance was made
 */
record Origin(EpochErrors errors, double density, RealMatrix noise, ObjectState state, Covariance covariance) {}
