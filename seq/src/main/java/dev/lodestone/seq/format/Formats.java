package dev.lodestone.seq.format;

import dev.lodestone.seq.format.fastx.FastxRecognizer;
import dev.lodestone.seq.io.Warnings;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The formats that are read. A new one needs only its line here. */
public final class Formats {
  /** Asked in order. FASTA has no signature and takes or refuses any file, so it stays last. */
  private static final List<Recognizer> ALL = List.of(new FastxRecognizer());

  private Formats() {}

  /** Reads a decompressed stream as far as its first record. */
  public static Opening open(InputStream in, String file, Warnings warnings) throws IOException {
    Lookahead head = new Lookahead(in, file);
    Opening opening = null;
    for (int i = 0; opening == null; i++) {
      opening = ALL.get(i).open(head, warnings);
    }
    return opening;
  }
}
