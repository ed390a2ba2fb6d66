@NullMarked
package io.nearpass.propagation.orekit.internal;

import org.jspecify.annotations.NullMarked;
