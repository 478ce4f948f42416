/** Internal: takes the blocks of a sequence file from bytes to hits in the order of rows. */
@NullMarked
package dev.lodestone.seq.scan;

import org.jspecify.annotations.NullMarked;
