package io.nearpass.astro;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The secondary seen from the primary, along inertial axes. Immutable.
 *
 * @param time seconds from the nominal TCA
 */
public record RelativeState(double time, Vector3D position, Vector3D velocity, Vector3D acceleration) {}
