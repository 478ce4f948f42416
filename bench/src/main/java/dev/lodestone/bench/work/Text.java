package dev.lodestone.bench.work;

import java.util.List;
import java.util.SplittableRandom;

/** The five kinds of text. */
public enum Text {
  DNA("DNA", "ecoli.txt"),
  PROTEIN("protein", "protein.txt"),
  ENGLISH("English", "bible.txt"),
  RUSSIAN("Russian", "russian.txt"),
  RANDOM("random bytes", "");

  /** The texts that have targets. */
  public static final List<Text> TARGETED = List.of(DNA, PROTEIN, ENGLISH);

  private final String label;
  private final String file;

  Text(String label, String file) {
    this.label = label;
    this.file = file;
  }

  public String label() {
    return label;
  }

  /** Returns the text's first bytes, starting over as often as it is too short. */
  public byte[] bytes(int length) {
    byte[] bytes = new byte[length];
    if (this == RANDOM) {
      new SplittableRandom(Workload.SEED).nextBytes(bytes);
      return bytes;
    }
    byte[] whole = Corpus.read(file);
    for (int at = 0; at < length; at += whole.length) {
      System.arraycopy(whole, 0, bytes, at, Math.min(whole.length, length - at));
    }
    return bytes;
  }
}
