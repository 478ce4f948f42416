/** The comparisons that are timed in alternating rounds. A suite runs in a JVM of its own. */
@NullMarked
package dev.lodestone.bench.suites;

import org.jspecify.annotations.NullMarked;
