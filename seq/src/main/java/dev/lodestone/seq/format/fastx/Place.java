package dev.lodestone.seq.format.fastx;

/** Where in the grammar a parser stands. */
enum Place {
  /** Where a header may begin: any line's start in FASTA, between two records in FASTQ. */
  LINE_START,

  /** In a byte-order mark, which joining files leaves before a header. */
  MARK,
  HEADER,
  COMMENT,
  /** In a line that begins like a comment but may be data. A blank in it shows that it is not. */
  DOUBTFUL_COMMENT,
  SEQUENCE,

  // FASTQ only.

  /** At the start of a sequence line or of the {@code +} line. */
  SEQUENCE_START,
  /** In the id that the {@code +} line may repeat. */
  PLUS_ID,
  PLUS_REST,
  QUALITY,
  /** After the last quality, before the end of its line. */
  QUALITY_END
}
