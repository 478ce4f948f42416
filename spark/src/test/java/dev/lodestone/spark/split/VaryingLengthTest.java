package dev.lodestone.spark.split;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparingInt;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.seq.SequenceSearch;
import dev.lodestone.seq.column.HitColumn;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.pattern.SearchSettings;
import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.seq.report.CountReport;
import dev.lodestone.seq.report.FilterReport;
import dev.lodestone.seq.report.LocateReport;
import dev.lodestone.seq.report.Report;
import dev.lodestone.seq.report.RowLayout;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.seq.search.BuilderAccess;
import dev.lodestone.seq.search.PreparedSearch;
import dev.lodestone.spark.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link BracketFinder} through locate, count, filter and splits, against whole records. */
class VaryingLengthTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 150);

  private record Row(int start, int end, boolean minus, int pattern, String matched) {}

  private List<String> patterns;
  private BracketFinder finder;
  private SearchSettings settings;
  private int threads;
  private int blockSize;
  private int rowsCompared;
  private int cutsInRecords;

  @Test
  void inTinyBlocksAndCutAnywhere() throws Exception {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(7919L * seed);
      Samples samples = new Samples(random, "");
      prepare(
          List.of("A*C", "T*T", "G*A").subList(0, 1 + random.nextInt(3)),
          3 + random.nextInt(8),
          random.nextBoolean() ? 0 : 1 + random.nextInt(BracketFinder.MIN_LENGTH),
          random.nextInt(3) == 0,
          random.nextBoolean());
      threads = 1 + random.nextInt(3);
      blockSize = 1 + random.nextInt(random.nextBoolean() ? 12 : 150);
      List<String> records = new ArrayList<>();
      for (int left = 1 + random.nextInt(5); left > 0; left--) {
        String alphabet = samples.pick("ACGT", "AC", "ACGGGGGT");
        records.add(samples.letters(alphabet, random.nextInt(random.nextBoolean() ? 8 : 200)));
      }
      check(records, new int[] {1, 7, 29, 64, 10_000}, "seed " + seed);
    }
    assertThat(List.of(rowsCompared, cutsInRecords)).allMatch(n -> n > 20 * ROUNDS);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void withMoreHitsInABlockThanAreHeld(boolean nonGreedy) throws Exception {
    prepare(List.of("A*C", "G*T", "C*A"), 12, 2, false, nonGreedy);
    threads = 2;
    blockSize = 25_000;
    Samples samples = new Samples(new Random(1), "");
    check(List.of(samples.letters("AC", 40_000), "G".repeat(9000) + "ACC"), new int[] {30_000}, "");
    assertThat(rowsCompared).isGreaterThan(nonGreedy ? 5000 : 100_000);
  }

  private void prepare(
      List<String> texts, int maxLength, int context, boolean circular, boolean nonGreedy)
      throws IOException {
    patterns = texts;
    PatternSet set = new PatternSet(texts.stream().map(it -> new NamedPattern(it, it)).toList());
    finder = new BracketFinder(set, maxLength, context);
    SequenceSearch.Builder builder =
        SequenceSearch.builder().circular(circular).nonGreedy(nonGreedy);
    settings = BuilderAccess.prepare(builder.pattern("A"), unused -> {}).settings();
  }

  private void check(List<String> records, int[] steps, String what) throws Exception {
    StringBuilder text = new StringBuilder();
    StringBuilder kept = new StringBuilder();
    List<String> rows = new ArrayList<>();
    List<String> counts = new ArrayList<>();
    for (int i = 0; i < records.size(); i++) {
      String record = ">r" + i + "\n" + records.get(i).replaceAll("(.{25})", "$1\n") + "\n";
      List<Row> hits = hitsIn(records.get(i));
      text.append(record);
      kept.append(hits.isEmpty() ? "" : record);
      for (Row hit : hits) {
        rows.add("r" + i + "\t" + cells(hit));
      }
      for (String pattern : patterns) {
        long count = hits.stream().filter(hit -> patterns.get(hit.pattern).equals(pattern)).count();
        if (count > 0) {
          counts.add("r" + i + "\t" + pattern + "\t" + count);
        }
      }
    }
    rowsCompared += rows.size();
    byte[] file = text.toString().getBytes(UTF_8);
    PatternSet set = finder.patterns();
    PreparedSearch search = new PreparedSearch(set, settings, finder, unused -> {});
    RowLayout layout =
        new RowLayout(RowLayout.Style.TABLE, false, List.of(HitColumn.MISMATCHES), 0, false);
    String located = run(search, file, out -> new LocateReport(set, layout, Long.MAX_VALUE, out));
    assertThat(located.lines().skip(1)).as(what).isEqualTo(rows);
    String counted = run(search, file, out -> new CountReport(set, true, out));
    assertThat(counted.lines().skip(1)).as(what).isEqualTo(counts);
    assertThat(run(search, file, out -> new FilterReport(false, 50, out)))
        .as(what)
        .isEqualTo(kept.toString());

    Splitting splitting = new Splitting(file, search, blockSize);
    for (int step : steps) {
      List<Split> splits = splitting.every(step);
      cutsInRecords += (int) splits.stream().filter(it -> it.from.recordStart() != null).count();
      List<String> found = splitting.rows(splits);
      // A chain of overlapping hits is reported whole, so a split's rows can pass the next one's.
      assertThat(settings.nonGreedy() ? found.stream().sorted().toList() : found)
          .as(what + ", cut every " + step)
          .isEqualTo(settings.nonGreedy() ? rows.stream().sorted().toList() : rows);
    }
  }

  private String run(PreparedSearch search, byte[] file, Function<OutputStream, Report> reports)
      throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Report report = reports.apply(out);
    try (Source source = Source.of("in", new ByteArrayInputStream(file), 1, unused -> {})) {
      report.add(new SequenceFile(source, search, threads, blockSize, unused -> {}));
    }
    report.finish();
    return out.toString(UTF_8);
  }

  private String cells(Row hit) {
    String pattern = patterns.get(hit.pattern);
    long errors = hit.matched.chars().filter(base -> base == pattern.charAt(0)).count() - 1;
    return Stream.of(
            pattern, pattern, hit.minus ? "-" : "+", hit.start + 1, hit.end, hit.matched, errors)
        .map(Object::toString)
        .collect(Collectors.joining("\t"));
  }

  /** Reads each strand from its own start, and maps the places of the minus strand back. */
  private List<Row> hitsIn(String plus) {
    int n = plus.length();
    List<Row> hits = new ArrayList<>();
    for (boolean minus : new boolean[] {false, true}) {
      StringBuilder strand = new StringBuilder();
      plus.chars().forEach(base -> strand.append(BracketFinder.onPlus((char) base, minus)));
      String own = (minus ? strand.reverse() : strand).toString();
      String margin = settings.circular() ? own : "-".repeat(n);
      String text = margin + own + margin;
      for (int pattern = 0; pattern < patterns.size(); pattern++) {
        List<Row> track = new ArrayList<>();
        char opener = patterns.get(pattern).charAt(0);
        for (int at = 0; at < n; at++) {
          for (int length = BracketFinder.MIN_LENGTH;
              length <= Math.min(n, finder.maxLength());
              length++) {
            if (text.charAt(n + at) == opener
                && text.charAt(n + at + length - 1) == patterns.get(pattern).charAt(2)
                && (finder.context() == 0 || text.charAt(n + at - finder.context()) != opener)) {
              int start = minus ? Math.floorMod(n - at - length, n) : at;
              String matched = text.substring(n + at, n + at + length);
              track.add(new Row(start, start + length, minus, pattern, matched));
            }
          }
        }
        hits.addAll(settings.nonGreedy() ? withoutOverlaps(track, n) : track);
      }
    }
    hits.sort(comparingInt(Row::start).thenComparingInt(Row::end));
    return hits;
  }

  private static List<Row> withoutOverlaps(List<Row> track, int n) {
    track.sort(comparingInt(Row::start).thenComparingInt(hit -> -hit.end));
    List<Row> kept = new ArrayList<>();
    boolean[] taken = new boolean[n];
    for (Row hit : track) {
      if (IntStream.range(hit.start, hit.end).noneMatch(at -> taken[at % n])) {
        IntStream.range(hit.start, hit.end).forEach(at -> taken[at % n] = true);
        kept.add(hit);
      }
    }
    return kept;
  }
}
