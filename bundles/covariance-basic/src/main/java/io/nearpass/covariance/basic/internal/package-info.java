@NullMarked
package io.nearpass.covariance.basic.internal;

import org.jspecify.annotations.NullMarked;
