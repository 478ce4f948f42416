/** Writes results to a stream, or to a file that appears only when it is whole. Internal. */
@NullMarked
package dev.lodestone.seq.io.output;

import org.jspecify.annotations.NullMarked;
