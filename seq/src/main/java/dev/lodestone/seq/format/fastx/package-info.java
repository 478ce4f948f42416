/** Internal: FASTA and FASTQ, which share their headers, sequence lines and recognition. */
@NullMarked
package dev.lodestone.seq.format.fastx;

import org.jspecify.annotations.NullMarked;
