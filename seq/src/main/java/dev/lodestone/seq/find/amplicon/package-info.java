/** Internal: in-silico PCR. It pairs up the hits that any other finder gives for the primers. */
@NullMarked
package dev.lodestone.seq.find.amplicon;

import org.jspecify.annotations.NullMarked;
