/** Searches sequences and sequence files. Begin with {@link dev.lodestone.seq.SequenceSearch}. */
@NullMarked
package dev.lodestone.seq;

import org.jspecify.annotations.NullMarked;
