/** Internal: UCSC's 2bit files. */
@NullMarked
package dev.lodestone.seq.format.twobit;

import org.jspecify.annotations.NullMarked;
