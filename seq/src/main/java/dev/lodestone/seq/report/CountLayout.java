package dev.lodestone.seq.report;

/** The tables that {@code count} can print. */
public enum CountLayout {
  /** A row for each pattern, with its hits and records in all files together. */
  TOTALS("patternName\tpattern\thits\trecords"),

  /** A row for each record and pattern with hits. */
  PER_RECORD("seqID\tpatternName\thits"),

  /** A row for each pattern, with its records in each file. */
  PER_FILE("patternName\tpattern"),

  /** As {@link #PER_FILE}, with the gene for the pattern, as {@code mageck test} takes it. */
  MAGECK("sgRNA\tGene");

  /** The header, up to the columns of the files. */
  final String header;

  CountLayout(String header) {
    this.header = header;
  }

  boolean hasFileColumns() {
    return this == PER_FILE || this == MAGECK;
  }
}
