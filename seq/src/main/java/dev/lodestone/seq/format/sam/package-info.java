/** Internal: the reads of SAM and BAM files. */
@NullMarked
package dev.lodestone.seq.format.sam;

import org.jspecify.annotations.NullMarked;
