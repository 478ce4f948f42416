package dev.lodestone.seq.pattern.list;

/**
 * A pattern without its modifications and cut marks, not yet checked against any alphabet.
 *
 * @param line where the list gives it, counted from 1; 0 if it comes from no list
 * @param nucleotidesOnly whether letters were dropped or changed because it looks like an oligo, so
 *     that the text would be wrong for a peptide
 */
public record NamedPattern(
    String name, String text, long line, boolean nucleotidesOnly, Annotation annotation) {

  /**
   * What the other cells of a table's row say about its patterns.
   *
   * @param gene a guide's gene, or empty
   * @param minProduct the least length of a primer pair's product, or 0
   * @param maxProduct the greatest, or 0
   */
  public record Annotation(String gene, int minProduct, int maxProduct) {
    public static final Annotation NONE = new Annotation("", 0, 0);
  }

  public NamedPattern(String name, String text, long line, boolean nucleotidesOnly) {
    this(name, text, line, nucleotidesOnly, Annotation.NONE);
  }

  public NamedPattern(String name, String text, long line) {
    this(name, text, line, false);
  }

  public NamedPattern(String name, String text) {
    this(name, text, 0);
  }
}
