/** Runs JMH, the native harness and hyperfine. */
@NullMarked
package dev.lodestone.bench.measure;

import org.jspecify.annotations.NullMarked;
