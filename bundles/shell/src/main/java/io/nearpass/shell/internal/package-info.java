@NullMarked
package io.nearpass.shell.internal;

import org.jspecify.annotations.NullMarked;
