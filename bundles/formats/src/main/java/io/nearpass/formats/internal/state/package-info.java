@NullMarked
package io.nearpass.formats.internal.state;

import org.jspecify.annotations.NullMarked;
