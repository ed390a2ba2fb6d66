@NullMarked
package io.nearpass.covariance.history.internal;

import org.jspecify.annotations.NullMarked;
