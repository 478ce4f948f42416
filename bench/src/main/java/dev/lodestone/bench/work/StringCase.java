package dev.lodestone.bench.work;

/** The ways in which a program searches a string for one needle. */
public enum StringCase {
  LATIN1("first match, Latin-1 `String`"),
  WIDE("first match, one char beyond Latin-1"),
  RUSSIAN("first match, Russian"),
  BUILDER("first match, `StringBuilder`"),
  RANGE("first match, sub-range"),
  LOOP("loop over dense matches"),
  COUNT("count, Latin-1 `String`");

  private final String label;

  StringCase(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
