package dev.lodestone.bench.work;

import java.util.List;

/** The kinds of text. */
public enum CorpusText {
  DNA("DNA", "ecoli.txt", "dna.txt"),
  PROTEIN("protein", "protein.txt", "protein.txt"),
  ENGLISH("English", "bible.txt", "english.txt"),
  RUSSIAN("Russian", "russian.txt", "russian.txt");

  /** The texts that have targets. */
  public static final List<CorpusText> TARGETED = List.of(DNA, PROTEIN, ENGLISH);

  private final String label;
  private final String file;
  private final String largeFile;

  CorpusText(String label, String file, String largeFile) {
    this.label = label;
    this.file = file;
    this.largeFile = largeFile;
  }

  public String label() {
    return label;
  }

  /** Returns the text's own file, of a few megabytes. */
  public byte[] whole() {
    return Corpus.read(file);
  }

  /** Returns the text's first bytes, starting over as often as it is too short. */
  public byte[] bytes(int length) {
    return repeated(file, length);
  }

  /** Returns the same from the corpus's largest text of this kind. */
  public byte[] largeBytes(int length) {
    return repeated(largeFile, length);
  }

  private static byte[] repeated(String name, int length) {
    byte[] bytes = new byte[length];
    byte[] whole = Corpus.read(name);
    for (int at = 0; at < length; at += whole.length) {
      System.arraycopy(whole, 0, bytes, at, Math.min(whole.length, length - at));
    }
    return bytes;
  }
}
