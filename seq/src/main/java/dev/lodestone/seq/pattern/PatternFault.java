package dev.lodestone.seq.pattern;

/** What is wrong with one pattern. {@link PatternSet#refusal} adds its name and its origin. */
public final class PatternFault extends Exception {
  private static final long serialVersionUID = 1;

  final String problem;
  final String remedy;

  /** The problem follows the pattern's name, as in "is empty". */
  public PatternFault(String problem, String remedy) {
    super(problem);
    this.problem = problem;
    this.remedy = remedy;
  }
}
