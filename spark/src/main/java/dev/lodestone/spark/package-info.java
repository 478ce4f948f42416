/**
 * The Spark data source {@code lodestone}. Its options and columns are the API; the classes are
 * not.
 */
@NullMarked
package dev.lodestone.spark;

import org.jspecify.annotations.NullMarked;
