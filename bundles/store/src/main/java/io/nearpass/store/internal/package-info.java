@NullMarked
package io.nearpass.store.internal;

import org.jspecify.annotations.NullMarked;
