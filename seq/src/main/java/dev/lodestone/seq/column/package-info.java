/** Internal: the column seam. A hit's values are defined here once, for tables and for Spark. */
@NullMarked
package dev.lodestone.seq.column;

import org.jspecify.annotations.NullMarked;
