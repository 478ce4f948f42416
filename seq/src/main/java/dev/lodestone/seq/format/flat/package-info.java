/** Internal: the flat files of GenBank, EMBL and UniProt. */
@NullMarked
package dev.lodestone.seq.format.flat;

import org.jspecify.annotations.NullMarked;
