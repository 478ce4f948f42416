package dev.lodestone.lab.papers;

import java.util.List;
import java.util.stream.Stream;

/** Something a paper says, with the verdict that the measured cases give. */
public record Claim(String statement, Verdict verdict, String evidence) {
  /** How a claim fared. */
  public enum Verdict {
    HOLDS("holds", "✓"),
    FAILS("does not hold", "✗"),
    INCONCLUSIVE("inconclusive", "?");

    final String words;
    final String sign;

    Verdict(String words, String sign) {
      this.words = words;
      this.sign = sign;
    }
  }

  static final String RULES =
      "A claim about every case holds if all are for it, and does not hold if one is against it. A claim marked"
          + " “mostly” holds if two thirds of its cases are for it, and does not hold if half are against it."
          + " Anything else is inconclusive.";

  static Claim always(String statement, Case... cases) {
    return always(statement, Stream.of(cases));
  }

  static Claim always(String statement, Stream<Case> measured) {
    List<Case> cases = measured.toList();
    return of(statement, cases, count(cases, 1) == cases.size(), count(cases, -1) > 0);
  }

  static Claim mostly(String statement, Stream<Case> measured) {
    List<Case> cases = measured.toList();
    return of(
        statement + " (mostly)",
        cases,
        3 * count(cases, 1) >= 2L * cases.size(),
        2 * count(cases, -1) >= cases.size());
  }

  private static Claim of(String statement, List<Case> cases, boolean holds, boolean fails) {
    if (cases.isEmpty()) {
      return new Claim(statement, Verdict.INCONCLUSIVE, "not measured in this run");
    }
    String tally =
        cases.size() == 1
            ? ""
            : count(cases, 1)
                + " for, "
                + count(cases, 0)
                + " level, "
                + count(cases, -1)
                + " against; weakest: ";
    return new Claim(
        statement,
        holds ? Verdict.HOLDS : fails ? Verdict.FAILS : Verdict.INCONCLUSIVE,
        tally + Case.weakest(cases).detail());
  }

  static long count(List<Case> cases, int support) {
    return cases.stream().filter(each -> each.support() == support).count();
  }
}
