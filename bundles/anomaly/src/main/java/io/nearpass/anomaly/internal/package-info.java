@NullMarked
package io.nearpass.anomaly.internal;

import org.jspecify.annotations.NullMarked;
