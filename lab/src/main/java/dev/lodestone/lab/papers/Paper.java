package dev.lodestone.lab.papers;

import java.util.Locale;

/** The five papers, by first author. */
public enum Paper {
  SHEIK(
      "Sheik, Aggarwal, Poddar, Balakrishnan and Sekar (2004)",
      "A FAST Pattern Matching Algorithm"),
  LIN("Lin, Adjeroh and Jiang (2014)", "A Faster Quick Search Algorithm"),
  SUSTIK("Sustik and Moore (2007)", "String Searching over Small Alphabets"),
  MANSI("Mansi and Odeh (2009)", "On Improving the Naïve String Matching Algorithm"),
  CHANDRASETA("Chandraseta (2017)", "Optimization of Boyer-Moore-Horspool-Sunday Algorithm");

  final String authors;
  final String title;

  Paper(String authors, String title) {
    this.authors = authors;
    this.title = title;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns the experiments, not yet run.
   *
   * @throws IllegalArgumentException if a text of the user's is too short for them
   */
  public Experiment plan(Setup setup) {
    return switch (this) {
      case SHEIK -> new Sheik(setup);
      case LIN -> new Lin(setup);
      case SUSTIK -> new Sustik(setup);
      case MANSI -> new Mansi(setup);
      case CHANDRASETA -> new Chandraseta(setup);
    };
  }
}
