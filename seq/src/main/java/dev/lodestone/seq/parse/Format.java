package dev.lodestone.seq.parse;

/** The two kinds of sequence file. */
public enum Format {
  FASTA,
  FASTQ;

  /** A parser for one thread. Its errors name {@code file}. */
  public Parser parser(String file) {
    return this == FASTA ? new FastaParser(file) : new FastqParser(file);
  }

  /**
   * Finds the first place in a range, cut from anywhere in a file, where {@link
   * ParseState#atBoundary} should hold: the start of a line in FASTA, of a read in FASTQ. Wrapped
   * FASTQ can mislead it, which {@link ParseState#agreesWith} reveals.
   *
   * @return an index up to {@code to}, or -1
   */
  public int boundary(byte[] bytes, int from, int to) {
    int line = nextLine(bytes, from, to);
    if (this == FASTA) {
      return line;
    }
    // Qualities may begin with @ too, but two lines below those stands a sequence, never a +.
    for (; line >= 0 && line < to; line = nextLine(bytes, line, to)) {
      if (bytes[line] == '@') {
        int second = nextLine(bytes, line, to);
        int third = second < 0 ? -1 : nextLine(bytes, second, to);
        if (third >= 0 && third < to && bytes[third] == '+') {
          return line;
        }
      }
    }
    return -1;
  }

  private static int nextLine(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      if (bytes[at] == '\n') {
        return at + 1;
      }
    }
    return -1;
  }
}
