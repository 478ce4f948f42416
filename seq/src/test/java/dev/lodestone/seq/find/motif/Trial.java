package dev.lodestone.seq.find.motif;

import static java.util.Comparator.comparingInt;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.seq.report.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Random records and options, and the rows that a naive search gives for them. It reads the minus
 * strand as a string of its own, and knows nothing of blocks.
 */
public final class Trial {
  /** A match on one strand, from 0 and with its end excluded. */
  public record Stretch(int start, int end, int errors) {}

  /** A naive search for one pattern. */
  public interface Naive {
    /** The matches within {@code [from, to)}; on a circle, those that start there. */
    List<Stretch> in(String strand, int from, int to, int pattern, boolean minus);
  }

  private record Row(Stretch place, boolean minus, int pattern, String matched) {}

  public final Random random;
  public final List<String> records = new ArrayList<>();
  public final List<String> patterns = new ArrayList<>();
  public final Run run = new Run();
  public boolean protein;
  public boolean circular;
  public boolean outermost;
  public boolean nonGreedy;
  public boolean caseSensitive;
  private boolean onlyPlus;
  private int first = 1;
  private int last = -1;

  public Trial(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    protein = oneIn(4);
    run.set("seq-type=" + (protein ? "protein" : "dna"));
    circular = flag("circular", 5);
    outermost = flag("outermost", 3);
    nonGreedy = flag("non-greedy", 4);
    caseSensitive = flag("case-sensitive", 8);
    onlyPlus = flag("only-positive-strand", 8);
    if (!circular && oneIn(3)) {
      int near = 1 + random.nextInt(12);
      int far = near + random.nextInt(40);
      int kind = random.nextInt(3);
      first = kind == 0 ? -far : near;
      last = kind == 0 ? -near : kind == 1 ? far : -1 - random.nextInt(12);
      run.set("region=" + first + ":" + last);
    }
    run.blocks(1 + random.nextInt(oneIn(2) ? 20 : 400), 1 + random.nextInt(2));
  }

  /** Takes back the options that drop hits. */
  public void keepAllHits() {
    run.options.keySet().removeAll(List.of("outermost", "non-greedy", "region"));
    outermost = false;
    nonGreedy = false;
    first = 1;
    last = -1;
  }

  public boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  public boolean flag(String option, int odds) {
    boolean set = oneIn(odds);
    if (set) {
      run.set(option);
    }
    return set;
  }

  public String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  public String letters(String alphabet, int length) {
    StringBuilder text = new StringBuilder();
    random.ints(length, 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
    return text.toString();
  }

  public void addRecords(int longest) {
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      String alphabet = pick("ACGT", "ACGT", "AT", "AAAAAAAAAC", "TTTTTTTG", "AACCGGTTacgtuUNR-*");
      records.add(letters(alphabet, random.nextInt(oneIn(3) ? 10 : longest)));
    }
  }

  public String fasta() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < records.size(); i++) {
      text.append(">r").append(i).append('\n');
      text.append(records.get(i).replaceAll("(.{30})", "$1\n")).append('\n');
    }
    return text.toString();
  }

  /** Gives the run its patterns, the first as an option and the others as p1, p2 and so on. */
  public void listPatterns() {
    run.set("pattern=" + patterns.get(0));
    run.list =
        IntStream.range(1, patterns.size())
            .mapToObj(i -> new NamedPattern("p" + i, patterns.get(i), i + 1, false))
            .toList();
  }

  /** Compares locate and filter with the naive search, and returns the number of rows. */
  public int check(Naive naive) throws Exception {
    listPatterns();
    List<String> rows = rows(naive);
    assertThat(run.locate(fasta()).lines().skip(1).toList()).as("%s", this).isEqualTo(rows);
    assertThat(run.filter(false, fasta()).lines().filter(line -> line.startsWith(">")).toList())
        .as("%s", this)
        .isEqualTo(rows.stream().map(row -> ">" + row.split("\t", 2)[0]).distinct().toList());
    return rows.size();
  }

  public List<String> rows(Naive naive) {
    boolean withErrors =
        run.options.containsKey("max-mismatch") || run.options.containsKey("max-edits");
    List<String> lines = new ArrayList<>();
    for (int record = 0; record < records.size(); record++) {
      for (Row row : rowsIn(records.get(record), naive)) {
        lines.add(
            String.join(
                    "\t",
                    "r" + record,
                    row.pattern == 0 ? patterns.get(0) : "p" + row.pattern,
                    patterns.get(row.pattern),
                    row.minus ? "-" : "+",
                    Integer.toString(row.place.start + 1),
                    Integer.toString(row.place.end),
                    row.matched)
                + (withErrors ? "\t" + row.place.errors : ""));
      }
    }
    return lines;
  }

  private List<Row> rowsIn(String plus, Naive naive) {
    int n = plus.length();
    int from = first > 0 ? Math.min(first - 1, n) : Math.max(n + first, 0);
    int to = Math.max(from, last > 0 ? Math.min(last, n) : n + last + 1);
    List<Row> rows = new ArrayList<>();
    for (int side = 0; side < (protein || onlyPlus ? 1 : 2); side++) {
      boolean minus = side == 1;
      String strand = minus ? reverseComplement(plus) : plus;
      String twice = strand + strand;
      for (int pattern = 0; pattern < patterns.size(); pattern++) {
        List<Stretch> found = naive.in(strand, from, to, pattern, minus);
        List<Row> track = new ArrayList<>();
        for (Stretch hit : outermost ? outermostOf(found, n) : found) {
          int start = minus ? Math.floorMod(n - hit.end, n) : hit.start;
          Stretch place = new Stretch(start, start + hit.end - hit.start, hit.errors);
          track.add(new Row(place, minus, pattern, twice.substring(hit.start, hit.end)));
        }
        rows.addAll(nonGreedy ? withoutOverlaps(track, n) : track);
      }
    }
    rows.sort(comparingInt((Row row) -> row.place.start).thenComparingInt(row -> row.place.end));
    return rows;
  }

  /** Those that lie within no other; on a circle, in any lap. */
  public List<Stretch> outermostOf(List<Stretch> all, int n) {
    return all.stream()
        .filter(
            hit ->
                all.stream()
                    .noneMatch(
                        other ->
                            (!other.equals(hit) && other.start <= hit.start && hit.end <= other.end)
                                || (circular && hit.end + n <= other.end)))
        .toList();
  }

  private static List<Row> withoutOverlaps(List<Row> track, int n) {
    track.sort(comparingInt((Row row) -> row.place.start).thenComparingInt(row -> -row.place.end));
    List<Row> kept = new ArrayList<>();
    boolean[] taken = new boolean[n];
    for (Row row : track) {
      if (IntStream.range(row.place.start, row.place.end).noneMatch(at -> taken[at % n])) {
        IntStream.range(row.place.start, row.place.end).forEach(at -> taken[at % n] = true);
        kept.add(row);
      }
    }
    return kept;
  }

  public static String reverseComplement(String plus) {
    StringBuilder minus = new StringBuilder();
    plus.chars().forEach(c -> minus.append("TGCAANYtgcaa-*".charAt("ACGTUNRacgtu-*".indexOf(c))));
    return minus.reverse().toString();
  }

  @Override
  public String toString() {
    return run + " " + patterns + " " + records;
  }
}
