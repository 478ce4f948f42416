package dev.lodestone.seq.find.edit;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The rules for edits and exact parts, by plain dynamic programming on the plus strand of whole
 * records. The minus strand is the reverse complement, searched again. It shares no product code.
 */
final class EditOracle {
  private static final String CODES = "ACGTURYSWKMBDHVN";
  private static final String[] MEANINGS =
      "A C G T T AG CT CG AT GT AC CGT AGT ACT ACG ACGT".split(" ", -1);

  /** A hit at {@code [start, end)} of the plus strand. */
  record Site(int start, int end, boolean minus, int pattern, int errors) {}

  List<String> patterns = new ArrayList<>();
  List<String> pam = List.of();
  List<String> pam5 = List.of();
  int exactEnd;
  int limit;
  boolean indels;
  boolean protein;
  boolean circular;

  List<Site> sites(String record) {
    int n = record.length();
    // A circle is a line that repeats, here for longer than anything can reach.
    int laps = circular && n > 0 ? 2 + 400 / n : 0;
    String text = record.repeat(2 * laps + 1);
    List<Site> sites = new ArrayList<>();
    for (boolean minus : protein ? List.of(false) : List.of(false, true)) {
      String strand = minus ? reverseComplement(text) : text;
      for (int pattern = 0; pattern < patterns.size(); pattern++) {
        for (int[] hit : hits(patterns.get(pattern), strand)) {
          int start = (minus ? text.length() - hit[1] : hit[0]) - laps * n;
          int length = hit[1] - hit[0];
          if (start >= 0 && start < n && length <= n) {
            sites.add(new Site(start, start + length, minus, pattern, hit[2]));
          }
        }
      }
    }
    sites.sort(comparingInt(Site::start).thenComparingInt(Site::end));
    return sites;
  }

  /** Each as start, end and errors. */
  private List<int[]> hits(String pattern, String text) {
    List<int[]> hits = new ArrayList<>();
    String rest = pattern.substring(0, pattern.length() - exactEnd);
    List<String> heads = pam5.isEmpty() ? List.of("") : pam5;
    List<String> tails =
        (pam.isEmpty() ? List.of("") : pam)
            .stream().map(it -> pattern.substring(rest.length()) + it).toList();
    int head = heads.get(0).length();
    int tail = tails.get(0).length();
    boolean fixesStart = pam.isEmpty() && !pam5.isEmpty();
    int[] costs = endCosts(rest, text);
    for (int fixed = 0; fixed <= text.length(); fixed++) {
      if (fixesStart ? !anyAt(heads, text, fixed - head) : costs[fixed] > limit) {
        continue;
      }
      if (head + tail == 0 && indels && isOutdone(costs, fixed)) {
        continue;
      }
      int[] best = null;
      // From the nearest length outwards, the longer first, so that only a lower cost wins later.
      for (int turn = 0; turn <= (indels ? 2 * limit : 0); turn++) {
        int length = rest.length() + (turn % 2 == 1 ? (turn + 1) / 2 : -turn / 2);
        int from = fixesStart ? fixed : fixed - length;
        if (length >= 0 && anyAt(heads, text, from - head) && anyAt(tails, text, from + length)) {
          int cost = distance(rest, text.substring(from, from + length));
          if (cost <= limit && (best == null || cost < best[2])) {
            best = new int[] {from - head, from + length + tail, cost};
          }
        }
      }
      if (best != null) {
        hits.add(best);
      }
    }
    return hits;
  }

  private static boolean isOutdone(int[] costs, int end) {
    int cost = costs[end];
    int last = Math.min(costs.length - 1, end + 2 * cost);
    for (int other = Math.max(0, end - 2 * cost); other <= last; other++) {
      if (costs[other] < cost || (costs[other] == cost && other > end)) {
        return true;
      }
    }
    return false;
  }

  private int[] endCosts(String pattern, String text) {
    return lastRow(pattern, text, 0);
  }

  private int distance(String pattern, String stretch) {
    if (indels) {
      return lastRow(pattern, stretch, 1)[stretch.length()];
    }
    int mismatches = 0;
    for (int i = 0; i < pattern.length(); i++) {
      mismatches += accepts(pattern.charAt(i), stretch.charAt(i)) ? 0 : 1;
    }
    return mismatches;
  }

  /** The last row of the table of edits, where each residue before the pattern costs so much. */
  private int[] lastRow(String pattern, String text, int skipping) {
    int[] row = new int[text.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j * skipping;
    }
    for (int i = 0; i < pattern.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int paired = diagonal + (accepts(pattern.charAt(i), text.charAt(j - 1)) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(paired, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row;
  }

  private boolean anyAt(List<String> alternatives, String text, int at) {
    for (String part : alternatives) {
      boolean all = at >= 0 && at + part.length() <= text.length();
      for (int i = 0; all && i < part.length(); i++) {
        all = accepts(part.charAt(i), text.charAt(at + i));
      }
      if (all) {
        return true;
      }
    }
    return false;
  }

  private final byte[] verdicts = new byte[1 << 14];

  boolean accepts(char letter, char residue) {
    int pair = letter << 7 | residue;
    if (verdicts[pair] == 0) {
      String allowed = meaning(letter);
      String meant = meaning(residue);
      boolean accepted = !meant.isEmpty() && meant.chars().allMatch(c -> allowed.indexOf(c) >= 0);
      verdicts[pair] = (byte) (accepted ? 1 : -1);
    }
    return verdicts[pair] > 0;
  }

  String meaning(char letter) {
    char capital = Character.toUpperCase(letter);
    if (!Character.isLetter(capital)) {
      return "";
    }
    if (!protein) {
      return MEANINGS[CODES.indexOf(capital)];
    }
    return switch (capital) {
      case 'B' -> "DN";
      case 'J' -> "IL";
      case 'X' -> "ACDEFGHIKLMNOPQRSTUVWY";
      default -> "" + capital;
    };
  }

  static String reverseComplement(String plus) {
    String from = CODES + CODES.toLowerCase(Locale.ROOT) + "-";
    String to = "TGCAAYRSWMKVHDBNtgcaayrswmkvhdbn-";
    StringBuilder minus = new StringBuilder();
    plus.chars().forEach(c -> minus.append(to.charAt(from.indexOf(c))));
    return minus.reverse().toString();
  }
}
