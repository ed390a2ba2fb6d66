@NullMarked
package io.nearpass.cli.internal;

import org.jspecify.annotations.NullMarked;
