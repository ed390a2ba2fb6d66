@NullMarked
package io.nearpass.pc.plane.internal;

import org.jspecify.annotations.NullMarked;
