/** Internal: the format seam. Each kind of sequence file implements it in a folder below. */
@NullMarked
package dev.lodestone.seq.format;

import org.jspecify.annotations.NullMarked;
