package dev.lodestone.seq.pattern.list;

/**
 * A pattern without its modifications and cut marks, not yet checked against any alphabet.
 *
 * @param line where the list gives it, counted from 1; 0 if it comes from no list
 * @param nucleotidesOnly whether letters were dropped or changed because it looks like an oligo, so
 *     that the text would be wrong for a peptide
 */
public record NamedPattern(String name, String text, long line, boolean nucleotidesOnly) {
  public NamedPattern(String name, String text, long line) {
    this(name, text, line, false);
  }

  public NamedPattern(String name, String text) {
    this(name, text, 0);
  }
}
