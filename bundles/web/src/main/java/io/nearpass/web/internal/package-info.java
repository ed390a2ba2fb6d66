@NullMarked
package io.nearpass.web.internal;

import org.jspecify.annotations.NullMarked;
