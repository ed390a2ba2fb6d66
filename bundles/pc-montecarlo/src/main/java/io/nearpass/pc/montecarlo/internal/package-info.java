@NullMarked
package io.nearpass.pc.montecarlo.internal;

import org.jspecify.annotations.NullMarked;
