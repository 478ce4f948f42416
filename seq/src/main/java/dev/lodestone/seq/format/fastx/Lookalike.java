package dev.lodestone.seq.format.fastx;

import dev.lodestone.seq.io.InputException;

/** Files that a parser could take for sequences, though it would not read what they mean. */
enum Lookalike {
  TABLE(
      "a table, or names among sequences",
      "put a line such as >name above each sequence ('seqkit tab2fx' does so for two columns),"
          + " or give the file to -f if it lists patterns"),
  GFA("a GFA assembly graph", "convert it with 'gfatools gfa2fa FILE > out.fa'"),
  QUALITIES("a file of quality scores", "search the FASTA file that goes with it"),
  COLOUR_SPACE("SOLiD colour space", "convert the colours to bases first"),
  SEQUENCE_IN_HEADER(
      "a table whose header lines hold the sequences", "move each sequence to a line of its own");

  private final String description;
  private final String remedy;

  Lookalike(String description, String remedy) {
    this.description = description;
    this.remedy = remedy;
  }

  InputException refusal(String file, long line) {
    return new InputException(
        file, line, "not FASTA or FASTQ: it looks like " + description, remedy);
  }
}
