package dev.lodestone.classic;

import dev.lodestone.classic.Algorithm.Bounds;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The list of algorithms, and look-up by id. */
final class Catalogue {
  private static final String SHEIK = "Sheik, Aggarwal, Poddar, Balakrishnan and Sekar (2004)";
  private static final String SUSTIK = "Sustik and Moore (2007)";
  private static final String MANSI = "Mansi and Odeh (2009)";
  private static final String CHANDRASETA = "Chandraseta (2017)";

  private static final Bounds SKIPPING = new Bounds("O(m+s)", "O(s)", "O(n/m)", "O(mn)");
  private static final Bounds GOOD_SUFFIX = new Bounds("O(m+s)", "O(m+s)", "O(n/m)", "O(mn)");
  private static final Bounds FILTERING = new Bounds("O(m)", "O(m)", "O(n)", "O(mn)");
  private static final Bounds FORGETFUL =
      new Bounds("O(states*(m^2+s))", "O(states*s)", "O(n/m)", "O(mn)");

  static final List<Algorithm> ALL =
      List.of(
          entry(
              "naive",
              "Naive search",
              "folklore",
              "Tests every window from left to right.",
              new Bounds("none", "O(1)", "O(n)", "O(mn)"),
              Naive::new),
          entry(
              "kmp",
              "Knuth-Morris-Pratt",
              "Knuth, Morris and Pratt (1977)",
              "Shifts to a border of what matched, and does not test that border again.",
              new Bounds("O(m)", "O(m)", "O(n)", "O(n)"),
              KnuthMorrisPratt::new),
          entry(
              "karp-rabin",
              "Karp-Rabin",
              "Karp and Rabin (1987)",
              "Tests a window only if its rolling hash equals the pattern's.",
              new Bounds("O(m)", "O(1)", "O(n)", "O(mn)"),
              KarpRabin::new),
          entry(
              "shift-or",
              "Shift-Or",
              "Baeza-Yates and Gonnet (1992)",
              "Keeps one bit for each prefix of the pattern and updates them all at each text symbol.",
              new Bounds("O(m+sm/w)", "O(sm/w)", "O(nm/w)", "O(nm/w)"),
              ShiftOr::new),
          entry(
              "boyer-moore",
              "Boyer-Moore",
              "Boyer and Moore (1977)",
              "Tests from right to left and takes the larger of the good-suffix and bad-character shifts.",
              GOOD_SUFFIX,
              BoyerMoore::new),
          automaton(
              Automaton.Variant.BOYER_MOORE,
              "Boyer-Moore automaton",
              "Reads from right to left and takes the least shift that fits all it read in this window.",
              new Bounds("O(m^3+ms)", "O(ms)", "O(n/m)", "O(mn)")),
          entry(
              "horspool",
              "Horspool",
              "Horspool (1980)",
              "Tests from right to left and shifts by the window's last symbol.",
              SKIPPING,
              Horspool::new),
          entry(
              "quick-search",
              "Quick Search",
              "Sunday (1990)",
              "Tests from right to left and shifts by the symbol just after the window.",
              SKIPPING,
              QuickSearch::new),
          entry(
              "raita",
              "Raita",
              "Raita (1992)",
              "Tests the last, first and middle symbols before the rest, and shifts as Horspool does.",
              SKIPPING,
              Raita::new),
          entry(
              "fjs",
              "Franek-Jennings-Smyth",
              "Franek, Jennings and Smyth (2007)",
              "Skips as Quick Search does until the last symbol matches, then acts as Knuth-Morris-Pratt.",
              new Bounds("O(m+s)", "O(m+s)", "O(n/m)", "O(n)"),
              FranekJenningsSmyth::new),
          entry(
              "tvsbs",
              "TVSBS",
              "Thathoo, Virmani, Sai Lakshmi, Balakrishnan and Sekar (2006)",
              "Tests as SSABS does and shifts by the two symbols after the window.",
              new Bounds("O(m+s^2)", "O(s^2)", "O(n/m)", "O(mn)"),
              Tvsbs::new),
          entry(
              "ssabs",
              "SSABS",
              SHEIK,
              "Tests the last symbol, the first, then the rest backwards, and shifts as Quick Search does.",
              SKIPPING,
              Ssabs::new),
          new Algorithm(
              "fqs",
              "Faster Quick Search",
              "Lin, Adjeroh and Jiang (2014)",
              "First tests the position with the largest expected shift, and only then acts as Quick Search.",
              SKIPPING,
              FasterQuickSearch::of),
          automaton(
              Automaton.Variant.TWO_BLOCK,
              "Two-block automaton",
              "Remembers up to two matched blocks across shifts, so it never reads a symbol twice.",
              new Bounds("O(states*(m^2+s))", "O(states*s)", "O(n/m)", "O(n)")),
          automaton(
              Automaton.Variant.CUT,
              "Cut automaton",
              "The two-block automaton, forgetting what lies wholly in the window's left half.",
              FORGETFUL),
          automaton(
              Automaton.Variant.SMART,
              "Smart automaton",
              "The two-block automaton, with no table rows for states that are sure of a long shift.",
              FORGETFUL),
          automaton(
              Automaton.Variant.SMART_CUT,
              "Smart cut automaton",
              "The smart automaton with the cut rule, which leaves the fewest states.",
              FORGETFUL),
          entry(
              "fc-rj",
              "FC-RJ",
              MANSI,
              "Lists the windows whose first symbol matches, then tests only those.",
              FILTERING,
              pattern -> new OccurrenceList(pattern, 0)),
          entry(
              "flc-rj",
              "FLC-RJ",
              MANSI,
              "Lists the windows whose first and last symbols match, then tests only those.",
              FILTERING,
              pattern -> new OccurrenceList(pattern, 0, pattern.length - 1)),
          entry(
              "fmlc-rj",
              "FMLC-RJ",
              MANSI,
              "Lists the windows whose first, last and middle symbols match, then tests only those.",
              FILTERING,
              pattern -> new OccurrenceList(pattern, 0, pattern.length - 1, pattern.length / 2)),
          entry(
              "bmhsp",
              "BMHSP",
              CHANDRASETA,
              "Quick Search that tests from both ends inwards.",
              SKIPPING,
              Bmhsp::new),
          entry(
              "bmhst",
              "BMHST",
              CHANDRASETA,
              "Quick Search that tests the middle, then from both ends inwards.",
              SKIPPING,
              Bmhst::new),
          entry(
              "bmhs-random",
              "BMHS, random start",
              CHANDRASETA,
              "Quick Search that tests outwards from a random position.",
              SKIPPING,
              BmhsRandom::new),
          entry(
              "bmhs0",
              "BMHS0",
              CHANDRASETA,
              "Tests from right to left and takes the larger of the good-suffix and Sunday shifts.",
              GOOD_SUFFIX,
              Bmhs0::new));

  private Catalogue() {}

  private static Algorithm entry(
      String id,
      String name,
      String citation,
      String idea,
      Bounds bounds,
      Function<byte[], Kernel> kernel) {
    return new Algorithm(
        id, name, citation, idea, bounds, (pattern, alphabetSize) -> kernel.apply(pattern));
  }

  private static Algorithm automaton(
      Automaton.Variant variant, String name, String idea, Bounds bounds) {
    return entry(
        variant.id, name, SUSTIK, idea, bounds, pattern -> new SustikMoore(pattern, variant));
  }

  static Algorithm find(String id) {
    for (Algorithm algorithm : ALL) {
      if (algorithm.id().equals(id)) {
        return algorithm;
      }
    }
    String typed = id.toLowerCase(Locale.ROOT);
    Algorithm nearest =
        Collections.min(ALL, Comparator.comparingInt(known -> distance(typed, known)));
    throw new IllegalArgumentException(
        "unknown algorithm '" + id + "'; did you mean '" + nearest + "'?");
  }

  /** A word of the name or the citation, such as "sunday", is as near as a slip of one letter. */
  private static int distance(String typed, Algorithm known) {
    int edits = editDistance(typed, known.id());
    String words =
        (known.id() + " " + known.name() + " " + known.citation()).toLowerCase(Locale.ROOT);
    return typed.length() > 3 && words.contains(typed) ? Math.min(edits, 1) : edits;
  }

  private static int editDistance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0];
      row[0] = i + 1;
      for (int j = 0; j < b.length(); j++) {
        int substituted = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(substituted, 1 + Math.min(row[j], row[j + 1]));
      }
    }
    return row[b.length()];
  }
}
