@NullMarked
package io.nearpass.formats.internal.cdm;

import org.jspecify.annotations.NullMarked;
