package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.io.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Pairs up the primers of a list: those of one row, or else those with one stem in their names. */
public final class PrimerPairs {
  /** A stem, a side, and perhaps the mark of an alternate: {@code x_7_LEFT_alt0}, {@code x-R}. */
  private static final Pattern NAME =
      Pattern.compile(
          "(.+)[-_. ](?:(f|fw|fwd|for|forward|r|rv|rev|reverse)|(left|right)(?:_\\d+)?)"
              + "(?:[-_]alt\\w*)?",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  private PrimerPairs() {}

  /**
   * The pairs, in the order of their first primers.
   *
   * @throws InputException if a primer has no mate
   */
  public static List<PrimerPair> of(String file, List<NamedPattern> list) throws InputException {
    List<PrimerPair> pairs = new ArrayList<>();
    Map<String, PrimerPair> byStem = new HashMap<>();
    for (int index = 0; index < list.size(); index++) {
      NamedPattern primer = list.get(index);
      Matcher name = parsedName(file, primer);
      // Two rows of pairs may have one name, and are still two pairs.
      String key = sharesRow(list, index) ? primer.line() + "\t" + name.group(1) : name.group(1);
      PrimerPair pair = byStem.get(key);
      if (pair == null) {
        NamedPattern.Annotation row = primer.annotation();
        pair =
            new PrimerPair(
                name.group(1),
                new ArrayList<>(),
                new ArrayList<>(),
                row.minProduct(),
                row.maxProduct());
        byStem.put(key, pair);
        pairs.add(pair);
      }
      String side = name.group(2) == null ? name.group(3) : name.group(2);
      (side.toLowerCase(Locale.ROOT).startsWith("r") ? pair.reverse() : pair.forward()).add(index);
    }
    for (PrimerPair pair : pairs) {
      checkMates(file, pair, list);
    }
    return pairs;
  }

  /** A FASTA header may go on after the name. */
  private static Matcher parsedName(String file, NamedPattern primer) throws InputException {
    for (String name : List.of(primer.name(), primer.name().split("\\s", 2)[0])) {
      Matcher matcher = NAME.matcher(name);
      if (matcher.matches()) {
        return matcher;
      }
    }
    throw new InputException(
        file,
        primer.line(),
        "primer " + Reading.quote(primer.name()) + " has no mate",
        "end the names of a pair in _F and _R, or give a table of name, forward and reverse");
  }

  private static boolean sharesRow(List<NamedPattern> list, int index) {
    long line = list.get(index).line();
    return line > 0
        && ((index > 0 && list.get(index - 1).line() == line)
            || (index + 1 < list.size() && list.get(index + 1).line() == line));
  }

  private static void checkMates(String file, PrimerPair pair, List<NamedPattern> list)
      throws InputException {
    boolean noReverse = pair.reverse().isEmpty();
    if (noReverse || pair.forward().isEmpty()) {
      NamedPattern single = list.get((noReverse ? pair.forward() : pair.reverse()).get(0));
      throw new InputException(
          file,
          single.line(),
          "primer " + Reading.quote(single.name()) + " has no mate",
          "add its " + (noReverse ? "reverse" : "forward") + " primer, or remove it");
    }
  }
}
