/**
 * Internal: cuts a sequence file into splits that can be searched apart, with no Spark in it.
 *
 * <p>A {@link Head} says whether a file can be cut. {@link Survey} looks at each wished-for cut on
 * its own, {@link Cuts} adds the findings up, and {@link SplitHits} searches between two cuts.
 */
@NullMarked
package dev.lodestone.spark.split;

import org.jspecify.annotations.NullMarked;
