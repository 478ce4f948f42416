/** Internal: deals the blocks of any input out to threads, and keeps their results in order. */
@NullMarked
package dev.lodestone.seq.scan.block;

import org.jspecify.annotations.NullMarked;
