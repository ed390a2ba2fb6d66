@NullMarked
package io.nearpass.benchmarks;

import org.jspecify.annotations.NullMarked;
