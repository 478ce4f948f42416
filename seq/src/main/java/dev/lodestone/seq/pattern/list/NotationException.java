package dev.lodestone.seq.pattern.list;

/** A pattern that is written in a way that cannot be read for sure. */
public final class NotationException extends Exception {
  private static final long serialVersionUID = 1;

  private final String problem;
  private final String remedy;

  NotationException(String problem, String remedy) {
    super(problem + "; " + remedy);
    this.problem = problem;
    this.remedy = remedy;
  }

  String problem() {
    return problem;
  }

  String remedy() {
    return remedy;
  }
}
