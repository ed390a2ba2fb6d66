@NullMarked
package io.nearpass.propagation.sgp4.internal;

import org.jspecify.annotations.NullMarked;
