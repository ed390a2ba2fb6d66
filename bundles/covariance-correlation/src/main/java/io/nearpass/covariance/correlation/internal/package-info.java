@NullMarked
package io.nearpass.covariance.correlation.internal;

import org.jspecify.annotations.NullMarked;
