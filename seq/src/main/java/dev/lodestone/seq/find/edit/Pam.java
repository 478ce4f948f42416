package dev.lodestone.seq.find.edit;

import dev.lodestone.seq.find.fixed.StrandNeedles;
import dev.lodestone.seq.pattern.Elements;
import dev.lodestone.seq.pattern.Letters;
import dev.lodestone.seq.pattern.PatternFault;
import dev.lodestone.seq.pattern.ResidueCodes;
import dev.lodestone.seq.pattern.SettingsException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The alternatives for what must lie on one side of each pattern. There may be none. */
final class Pam {
  private static final int MAX_LENGTH = 1000;

  private final List<String> alternatives;
  private final String option;
  private int length;

  /** Every letter that an alternative has. */
  private long letters;

  /** Checks the syntax, and that all have one length. */
  Pam(List<String> alternatives, String option) {
    this.alternatives = alternatives;
    this.option = option;
    for (String alternative : alternatives) {
      int own = measure(alternative);
      if (length > 0 && own != length) {
        throw new SettingsException(
            "the PAMs '"
                + shown(alternatives.get(0))
                + "' and '"
                + shown(alternative)
                + "' differ in length; pad the shorter with N in "
                + option);
      }
      length = own;
    }
  }

  private int measure(String alternative) {
    long positions = 0;
    try {
      Elements elements = new Elements();
      elements.reset(alternative);
      while (elements.next()) {
        positions += elements.repeat;
        letters |= elements.members;
      }
    } catch (PatternFault fault) {
      throw refusal(alternative, String.valueOf(fault.getMessage()));
    }
    if (positions == 0 || positions > MAX_LENGTH) {
      throw refusal(alternative, positions == 0 ? "is empty" : "has over 1,000 positions");
    }
    return (int) positions;
  }

  private SettingsException refusal(String alternative, String problem) {
    return new SettingsException(
        "the PAM '"
            + shown(alternative)
            + "' "
            + problem
            + "; give "
            + option
            + " one such as NGG");
  }

  private static String shown(String text) {
    return text.replaceAll("\\p{Cntrl}", " ");
  }

  boolean fitsNucleotides() {
    return (Letters.eitherCase(letters) & ~ResidueCodes.NUCLEOTIDES) == 0;
  }

  /** The alternatives as symbols of the needles. */
  List<char[]> compile(StrandNeedles needles, String typeClause) {
    List<char[]> compiled = new ArrayList<>();
    Elements elements = new Elements();
    for (String alternative : alternatives) {
      char[] symbols = new char[length];
      elements.reset(alternative);
      try {
        for (int at = 0; elements.next(); at += elements.repeat) {
          Arrays.fill(symbols, at, at + elements.repeat, needles.symbolOf(elements, typeClause));
        }
      } catch (PatternFault fault) {
        throw refusal(alternative, String.valueOf(fault.getMessage()));
      }
      compiled.add(symbols);
    }
    return compiled;
  }

  /** Compiled alternatives as the plus strand shows them when they lie on the minus strand. */
  static List<char[]> reverseComplements(List<char[]> compiled, StrandNeedles needles) {
    List<char[]> mirrored = new ArrayList<>();
    for (char[] symbols : compiled) {
      char[] mirror = new char[symbols.length];
      for (int i = 0; i < mirror.length; i++) {
        mirror[i] = needles.complement(symbols[symbols.length - 1 - i]);
      }
      mirrored.add(mirror);
    }
    return mirrored;
  }
}
