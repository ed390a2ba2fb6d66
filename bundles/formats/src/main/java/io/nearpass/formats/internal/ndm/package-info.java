@NullMarked
package io.nearpass.formats.internal.ndm;

import org.jspecify.annotations.NullMarked;
