/** Turns results into docs/performance.md and its plots. */
@NullMarked
package dev.lodestone.bench.report;

import org.jspecify.annotations.NullMarked;
