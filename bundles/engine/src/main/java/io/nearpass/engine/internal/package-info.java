@NullMarked
package io.nearpass.engine.internal;

import org.jspecify.annotations.NullMarked;
