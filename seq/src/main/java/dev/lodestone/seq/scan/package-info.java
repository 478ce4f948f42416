/** Internal: searches the blocks of an input on many threads and keeps the hits in order. */
@NullMarked
package dev.lodestone.seq.scan;

import org.jspecify.annotations.NullMarked;
