/** The JMH benchmarks. Each operation leaves its answer in an {@link Answer}. */
@NullMarked
package dev.lodestone.bench.jmh;

import org.jspecify.annotations.NullMarked;
