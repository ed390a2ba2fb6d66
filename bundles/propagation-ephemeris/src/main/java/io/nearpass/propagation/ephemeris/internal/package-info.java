@NullMarked
package io.nearpass.propagation.ephemeris.internal;

import org.jspecify.annotations.NullMarked;
