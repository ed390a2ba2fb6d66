@NullMarked
package io.nearpass.risk.internal;

import org.jspecify.annotations.NullMarked;
