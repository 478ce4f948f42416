package dev.lodestone.lab.papers;

import dev.lodestone.classic.Algorithm;
import dev.lodestone.classic.Counters;
import dev.lodestone.lab.race.Heat;
import dev.lodestone.lab.race.Sample;
import dev.lodestone.lab.race.Text;
import dev.lodestone.lab.show.Part;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Lin, Adjeroh and Jiang's table of attempts and comparisons, for one real text. */
final class LinCounts {
  /** A printed table, in thousands, with the length of its text. */
  record Table(String name, int symbols, Printed comparisons, Printed attempts) {
    Table(String name, int symbols, String comparisons, String attempts) {
      this(
          name,
          symbols,
          new Printed("m 10 100 500 1000\n" + comparisons),
          new Printed("m 10 100 500 1000\n" + attempts));
    }
  }

  /**
   * One search.
   *
   * @param tabled the comparisons as the paper's table must have counted them: from left to right,
   *     and without a test of fqs's chosen position that succeeds
   */
  record Work(long attempts, long comparisons, long tabled) {}

  static final Table E_COLI =
      new Table(
          "E. coli",
          4_638_690,
          "quick-search 1596 1635 1564 1777\nfqs 1198 658 541 539",
          "quick-search 1174 1221 1167 1327\nfqs 1061 603 498 495");
  static final Table BIBLE =
      new Table(
          "Bible",
          4_047_392,
          "quick-search 2510 762 436 372\nfqs 2233 646 366 312",
          "quick-search 2092 668 396 336\nfqs 1981 639 361 304");
  static final Table WORLD192 =
      new Table(
          "World192",
          2_473_400,
          "quick-search 314 75.2 33.6 26.9\nfqs 307 70.6 30.5 23.8",
          "quick-search 285 71.8 31.3 24.3\nfqs 265 70.2 29.9 22.7");

  /** A mean over 50 patterns has a standard error near 5%, and so has the printed one. */
  private static final double TOLERANCE = 0.2;

  private final Table table;
  private final Text text;
  private final List<Heat> heats;
  private final Map<List<Object>, List<Work>> counted = new ConcurrentHashMap<>();

  LinCounts(Table table, Text text, int patterns, long seed) {
    this.table = table;
    this.text = text;
    heats =
        table.attempts().lengths().stream().map(m -> Heat.cut(m, text, patterns, seed)).toList();
  }

  static Work count(String id, byte[] pattern, Text text) {
    Algorithm algorithm = Algorithm.byId(id).withAlphabetSize(text.alphabetSize());
    int m = pattern.length;
    int pos =
        id.equals(Lin.FQS)
            ? algorithm.trace(pattern, pattern).steps().get(0).comparisons().get(0).position()
            : -1;
    byte[] bytes = text.bytes();
    long[] tabled = {0};
    Counters counters =
        algorithm.count(
            pattern,
            bytes,
            j -> {
              if (pos >= 0 && pattern[pos] != bytes[j + pos]) {
                tabled[0]++;
              } else {
                int mismatch = Arrays.mismatch(pattern, 0, m, bytes, j, j + m);
                tabled[0] += mismatch < 0 ? m : mismatch + 1;
              }
            });
    return new Work(counters.attempts(), counters.comparisons(), tabled[0]);
  }

  /** Returns a count in thousands, scaled to the length of the paper's text. */
  private Sample sample(String id, int m, ToDoubleFunction<Work> measure) {
    Heat heat = heats.get(table.attempts().lengths().indexOf(m));
    List<Work> work =
        counted.computeIfAbsent(
            List.of(id, m),
            key ->
                heat.patterns().parallelStream().map(pattern -> count(id, pattern, text)).toList());
    return Sample.of(work, measure).times(table.symbols() / 1e3 / text.length());
  }

  /** Whether fqs has less of something than quick-search, at each length. */
  Stream<Case> fewer(ToDoubleFunction<Work> measure) {
    return table.attempts().lengths().stream()
        .map(
            m ->
                Case.fewer(
                        Lin.FQS,
                        sample(Lin.FQS, m, measure),
                        Lin.QUICK,
                        sample(Lin.QUICK, m, measure))
                    .at(text.name() + ", m = " + m));
  }

  Claim reproduces() {
    return Claim.mostly(
        "the printed " + table.name() + " counts come out within 20%, on " + text.name(),
        Stream.concat(
            near("attempts", table.attempts(), Work::attempts),
            near("comparisons", table.comparisons(), Work::tabled)));
  }

  private Stream<Case> near(String name, Printed printed, ToDoubleFunction<Work> measure) {
    return printed
        .near(
            printed.lengths(),
            printed.algorithms(),
            TOLERANCE,
            (id, m) -> sample(id, m, measure).mean())
        .map(each -> each.at("thousands of " + name));
  }

  List<Part> tables() {
    return List.of(
        beside("Attempts", "", table.attempts(), Work::attempts),
        beside("Comparisons", ", counted as the table does", table.comparisons(), Work::tabled));
  }

  private Part beside(String name, String how, Printed printed, ToDoubleFunction<Work> measure) {
    return printed.beside(
        name + " on " + text.name(),
        "in thousands, scaled to the length of the paper's " + table.name() + how,
        printed.lengths(),
        (id, m) -> sample(id, m, measure).mean());
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
