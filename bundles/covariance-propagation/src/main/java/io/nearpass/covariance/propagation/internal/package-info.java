@NullMarked
package io.nearpass.covariance.propagation.internal;

import org.jspecify.annotations.NullMarked;
