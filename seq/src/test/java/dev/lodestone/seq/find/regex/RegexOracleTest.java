package dev.lodestone.seq.find.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import dev.lodestone.seq.find.motif.Trial;
import dev.lodestone.seq.find.motif.Trial.Stretch;
import dev.lodestone.seq.find.region.RegionFinder;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.report.LocateReport;
import dev.lodestone.seq.report.Run;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.seq.search.PreparedSearch;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Random expressions and options, against RE2/J's own matcher run from every start. */
class RegexOracleTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 250);

  private Trial trial;

  @Test
  void everyKindOfExpression() throws Exception {
    int rows = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      begin(seed, 200);
      for (int left = 1 + trial.random.nextInt(3); left > 0; left--) {
        trial.patterns.add(expression(2, true));
      }
      rows += trial.check(this::naive);
    }
    assertThat(rows).isGreaterThan(20 * ROUNDS);
  }

  /** A near horizon makes the blocks tiny. Then no row may differ, and no long match be missed. */
  @Test
  void rowsOrTheErrorAtEveryBlockEdge() throws Exception {
    int rows = 0;
    int errors = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      begin(-1 - seed, 400);
      trial.patterns.add(expression(1, !trial.nonGreedy));
      int limit = 3 + trial.random.nextInt(30);
      int horizon = limit + trial.random.nextInt(30);
      trial.run.set("max-length=" + limit);
      trial.listPatterns();
      List<String> expected = trial.rows(this::naive);
      List<String> whole = locate(horizon, 1 << 20);
      assertThat(locate(horizon, trial.run.blockSize)).as("%s", trial).isEqualTo(whole);
      if (whole == null) {
        errors++;
      } else if (!trial.nonGreedy || trial.protein) {
        // With -G the minus strand's rule changes at the horizon.
        assertThat(whole).as("%s", trial).isEqualTo(expected);
        rows += whole.size();
      }
    }
    assertThat(rows).isGreaterThan(10 * ROUNDS);
    assertThat(errors).isBetween(ROUNDS / 50, ROUNDS / 2);
  }

  /** A circle has no first match, so this checks what must hold wherever the chain begins. */
  @Test
  void withoutOverlapsOnACircleOnlyOverlappedMatchesAreLeftOut() throws Exception {
    int rows = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      trial = new Trial(seed);
      trial.keepAllHits();
      trial.circular = true;
      List.of("use-regexp", "circular", "non-greedy").forEach(trial.run::set);
      trial.addRecords(120);
      trial.patterns.add(expression(1, true));
      trial.listPatterns();
      List<String> matches = trial.rows(this::matches);
      List<String> kept = trial.run.locate(trial.fasta()).lines().skip(1).toList();
      assertThat(matches).as("%s", trial).containsAll(kept);
      for (String match : matches) {
        long overlapped = kept.stream().filter(row -> overlap(row, match)).count();
        assertThat(overlapped)
            .as("%s in %s of %s", match, kept, trial)
            .isBetween(1L, kept.contains(match) ? 1 : Long.MAX_VALUE);
      }
      assertThat(trial.run.blocks(1 << 20, 1).locate(trial.fasta()).lines().skip(1).toList())
          .as("%s", trial)
          .isEqualTo(kept);
      rows += kept.size();
    }
    assertThat(rows).isGreaterThan(10 * ROUNDS);
  }

  @Test
  void matchesThatOverlapAllRoundACircleAreChosenFromItsOrigin() throws Exception {
    for (int length = 7; length < 30; length++) {
      List<String> expected = new ArrayList<>();
      for (int start = 1; start + 4 <= length; start += 5) {
        expected.add("s - " + start + " AAAAA");
      }
      assertThat(
              new Run("use-regexp", "pattern=A{5}", "circular", "non-greedy")
                  .hits(">s\n" + "T".repeat(length)))
          .isEqualTo(expected);
    }
  }

  /** Whether two rows share a residue of one strand of a circle. */
  private boolean overlap(String row, String otherRow) {
    String[] one = row.split("\t", -1);
    String[] other = otherRow.split("\t", -1);
    if (!one[0].equals(other[0]) || !one[3].equals(other[3])) {
      return false;
    }
    int n = trial.records.get(Integer.parseInt(one[0].substring(1))).length();
    int ahead = Integer.parseInt(other[4]) - Integer.parseInt(one[4]);
    return Math.floorMod(ahead, n) < one[6].length()
        || Math.floorMod(-ahead, n) < other[6].length();
  }

  @Test
  void aMatchIsAnErrorOnlyIfItIsOverTheLimit() throws Exception {
    String text = ">s\nGGACCCT" + "G".repeat(500) + "\n";
    assertThat(
            new Run("use-regexp", "pattern=A.*T", "max-length=5", "only-positive-strand")
                .hits(text))
        .containsExactly("s + 3 ACCCT");
    assertThatThrownBy(() -> new Run("use-regexp", "pattern=AC+T", "max-length=4").hits(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("s:3", "--max-length");
  }

  @Test
  void longRunsAndAutomataThatOutgrowTheirBudget() throws Exception {
    trial = new Trial(1);
    String text = trial.letters("AC", 70_000);
    int end = text.lastIndexOf('A', text.length() - 19) + 19;
    assertThat(new Run("use-regexp", "pattern=[AC]*A[AC]{18}").hits(">s\n" + text))
        .containsExactly("s + 1 " + text.substring(0, end));
    assertThat(
            new Run("use-regexp", "pattern=(A{7})+", "max-length=400000")
                .count(false, ">s\n" + "T".repeat(300_000)))
        .endsWith("\t2\t1\n");
  }

  /** Returns null for the error about length. */
  private List<String> locate(int horizon, int blockSize) throws Exception {
    PreparedSearch given = trial.run.search();
    RegexPatterns regexes = new RegexPatterns(given.patterns(), given.settings(), horizon);
    PreparedSearch search =
        new PreparedSearch(
            given.patterns(),
            given.settings(),
            RegionFinder.around(regexes, given.settings()),
            unused -> {});
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    LocateReport report = new LocateReport(given.patterns(), Run.TABLE, Long.MAX_VALUE, out);
    byte[] file = trial.fasta().getBytes(StandardCharsets.UTF_8);
    try (Source source = Source.of("in", new ByteArrayInputStream(file), 1, unused -> {})) {
      report.add(new SequenceFile(source, search, trial.run.threads, blockSize, unused -> {}));
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("--max-length");
      return null;
    }
    report.finish();
    return out.toString(StandardCharsets.UTF_8).lines().skip(1).toList();
  }

  private void begin(int seed, int longest) {
    trial = new Trial(seed);
    trial.run.set("use-regexp");
    if (trial.circular) {
      // Where a chain of matches begins on a circle is a matter of choice.
      trial.nonGreedy = false;
      trial.run.options.remove("non-greedy");
    }
    trial.addRecords(longest);
  }

  private String expression(int depth, boolean unbounded) {
    StringBuilder text = new StringBuilder();
    for (int left = 1 + trial.random.nextInt(4); left > 0; left--) {
      if (!trial.circular && trial.oneIn(15)) {
        text.append(trial.pick("^", "$", "\\b", "\\B", "\\A", "\\z"));
      }
      if (depth > 0 && trial.oneIn(4)) {
        text.append(trial.pick("(", "(?:")).append(expression(depth - 1, unbounded));
        text.append(trial.oneIn(2) ? "|" + expression(depth - 1, unbounded) : "").append(')');
      } else {
        text.append(
            trial.pick("A", "A", "C", "G", "T", "T", "N", ".", "[AT]", "[^T]", "\\w", "\\*"));
      }
      if (trial.oneIn(2)) {
        text.append(
            trial.pick(
                "?", "{2}", "{0,2}", "{1,5}", unbounded ? trial.pick("*", "+", "{3,}") : "?"));
        text.append(trial.oneIn(4) ? "?" : "");
      }
    }
    return text.toString();
  }

  /** The match at each start that has one. */
  private List<Stretch> matches(String strand, int from, int to, int pattern, boolean minus) {
    Pattern compiled =
        Pattern.compile(
            trial.patterns.get(pattern), trial.caseSensitive ? 0 : Pattern.CASE_INSENSITIVE);
    String text = trial.protein ? strand : strand.replace('U', 'T').replace('u', 't');
    int n = text.length();
    List<Stretch> all = new ArrayList<>();
    for (int start = from; start < to; start++) {
      int offset = trial.circular ? start : from;
      Matcher matcher =
          compiled.matcher((text + text).substring(offset, trial.circular ? start + n : to));
      if (matcher.find(start - offset)
          && matcher.start() == start - offset
          && matcher.end() > matcher.start()) {
        all.add(new Stretch(start, offset + matcher.end(), 0));
      }
    }
    return all;
  }

  private List<Stretch> naive(String strand, int from, int to, int pattern, boolean minus) {
    List<Stretch> all = matches(strand, from, to, pattern, minus);
    if (!trial.nonGreedy || trial.outermost) {
      all = trial.outermostOf(all, strand.length());
    }
    List<Stretch> hits = new ArrayList<>();
    for (Stretch match : all) {
      if (!trial.nonGreedy || hits.isEmpty() || match.start() >= hits.get(hits.size() - 1).end()) {
        hits.add(match);
      }
    }
    return hits;
  }
}
