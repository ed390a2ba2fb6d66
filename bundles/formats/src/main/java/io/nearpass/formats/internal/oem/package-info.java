@NullMarked
package io.nearpass.formats.internal.oem;

import org.jspecify.annotations.NullMarked;
