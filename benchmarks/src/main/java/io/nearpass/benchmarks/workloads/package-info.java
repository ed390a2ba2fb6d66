@NullMarked
package io.nearpass.benchmarks.workloads;

import org.jspecify.annotations.NullMarked;
