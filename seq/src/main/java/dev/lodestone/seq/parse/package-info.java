/** Internal: turns blocks of FASTA and FASTQ into residues and records. */
@NullMarked
package dev.lodestone.seq.parse;

import org.jspecify.annotations.NullMarked;
