package dev.lodestone.seq.find.amplicon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.seq.SequenceSearch;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.report.CoverageReport;
import dev.lodestone.seq.report.LocateReport;
import dev.lodestone.seq.report.Report;
import dev.lodestone.seq.report.RowLayout;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.seq.search.BuilderAccess;
import dev.lodestone.seq.search.PreparedSearch;
import dev.lodestone.seq.search.SearchOption;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Products against every pair of sites, in tiny blocks and on several threads. */
class AmpliconOracleTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 300);
  private static final Map<Character, String> CODES =
      Map.of('A', "A", 'C', "C", 'G', "G", 'T', "T", 'R', "AG", 'W', "AT", 'N', "ACGT");

  /** Where a primer reads as written, in positions of that strand, from 0. */
  private record Site(int start, int end, int errors) {}

  private record Pair(List<String> forward, List<String> reverse) {}

  private record Product(
      int start, int end, boolean minus, int pair, int fErrors, int rErrors, String residues) {}

  private final Map<String, String> options = new TreeMap<>();

  @Test
  void randomPairsGiveEveryProductOnce() throws Exception {
    long compared = 0;
    long acrossOrigins = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(104_729L * seed);
      String alphabet = List.of("ACGT", "AT", "AAATTTCG").get(random.nextInt(3));
      List<Pair> pairs = randomPairs(random, alphabet);
      chooseOptions(random);
      StringBuilder file = new StringBuilder();
      List<String> rows = new ArrayList<>();
      int[][] counts = new int[pairs.size()][2];
      for (int id = random.nextInt(4); id >= 0; id--) {
        String text = letters(random, alphabet, random.nextInt(random.nextInt(3) == 0 ? 20 : 200));
        file.append(">r" + id + "\n" + text.replaceAll("(.{17})", "$1\n") + "\n");
        Set<Integer> amplified = new HashSet<>();
        for (Product it : products(text, pairs)) {
          rows.add(row("r" + id, it));
          counts[it.pair][0]++;
          counts[it.pair][1] += amplified.add(it.pair) ? 1 : 0;
          acrossOrigins += it.end > text.length() ? 1 : 0;
        }
      }
      int blockSize = 1 + random.nextInt(random.nextBoolean() ? 15 : 400);
      int threads = 1 + random.nextInt(3);
      PreparedSearch search = prepare(pairs);
      String what = "seed " + seed + " " + pairs + " " + options;
      assertThat(table(search, file.toString(), blockSize, threads)).as(what).isEqualTo(rows);
      assertThat(
              run(
                  search,
                  file.toString(),
                  blockSize,
                  threads,
                  out -> new CoverageReport(search.patterns(), out)))
          .as(what)
          .isEqualTo(
              IntStream.range(0, pairs.size())
                  .mapToObj(i -> "p" + i + "\t" + counts[i][0] + "\t" + counts[i][1])
                  .toList());
      compared += rows.size();
    }
    assertThat(compared).isGreaterThan(50L * ROUNDS);
    assertThat(acrossOrigins).isGreaterThan(ROUNDS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void moreSitesAndProductsThanABatchHolds(String trim) throws Exception {
    options.putAll(Map.of("max-length", "9", "trim-primers", trim));
    List<Pair> pairs = List.of(new Pair(List.of("AW", "W"), List.of("WW")));
    String text = letters(new Random(1), "AT", 20_000);
    List<String> rows = products(text, pairs).stream().map(it -> row("r", it)).toList();
    assertThat(rows.size()).isGreaterThan(70_000);
    assertThat(table(prepare(pairs), ">r\n" + text, 1 << 20, 2).equals(rows)).isTrue();
  }

  @Test
  void sitesEverywhereInALongProductAreAnError() throws Exception {
    options.put("max-length", "1000000");
    PreparedSearch search = prepare(List.of(new Pair(List.of("AAAA"), List.of("CCCC"))));
    assertThatThrownBy(() -> table(search, ">polyA\n" + "A".repeat(600_000), 1 << 20, 2))
        .hasMessageStartingWith("in.fa: record 'polyA': the primers have over 500,000 sites")
        .hasMessageEndingWith("lower --max-length");
  }

  private void chooseOptions(Random random) {
    options.clear();
    for (String flag :
        List.of(
            "circular",
            "trim-primers",
            "only-positive-strand",
            "non-greedy",
            "merge-palindromes")) {
      options.put(
          flag,
          String.valueOf(
              random.nextInt(flag.startsWith("c") || flag.startsWith("t") ? 2 : 6) == 0));
    }
    int maxLength = random.nextInt(5) == 0 ? 4000 : 5 + random.nextInt(50);
    options.put("max-length", "" + maxLength);
    options.put(
        "min-length", "" + (random.nextBoolean() ? 0 : random.nextInt(Math.min(maxLength, 40))));
    options.put(random.nextInt(3) == 0 ? "max-edits" : "max-mismatch", "" + random.nextInt(2));
    options.put("exact-end", "" + (random.nextInt(4) == 0 ? 1 : 0));
  }

  private static List<Pair> randomPairs(Random random, String alphabet) {
    Supplier<List<String>> side =
        () ->
            Stream.generate(
                    () ->
                        letters(random, alphabet, 1)
                            + letters(random, alphabet.repeat(4) + "RWN", 2 + random.nextInt(4)))
                .limit(random.nextInt(4) == 0 ? 2 : 1)
                .toList();
    List<Pair> pairs = new ArrayList<>();
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      List<String> forward = side.get();
      pairs.add(new Pair(forward, random.nextInt(6) == 0 ? forward : side.get()));
    }
    return pairs;
  }

  private static String letters(Random random, String alphabet, int length) {
    StringBuilder text = new StringBuilder();
    random.ints(length, 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
    return text.toString();
  }

  private boolean is(String flag) {
    return Boolean.parseBoolean(options.get(flag));
  }

  private int number(String option) {
    return Integer.parseInt(options.getOrDefault(option, "0"));
  }

  private List<Product> products(String plus, List<Pair> pairs) throws Exception {
    List<Product> all = new ArrayList<>();
    for (int pair = 0; pair < pairs.size(); pair++) {
      Pair primers = pairs.get(pair);
      boolean merged = is("merge-palindromes") && primers.forward.equals(primers.reverse);
      for (boolean minus : new boolean[] {false, true}) {
        if (!minus || !(merged || is("only-positive-strand"))) {
          List<Product> track = onStrand(minus ? reversed(plus) : plus, primers, pair, minus);
          all.addAll(is("non-greedy") ? withoutOverlaps(track, plus.length()) : track);
        }
      }
    }
    all.sort(ORDER);
    return all;
  }

  private static final Comparator<Product> ORDER =
      Comparator.comparingInt(Product::start)
          .thenComparingInt(Product::end)
          .thenComparing(Product::minus)
          .thenComparingInt(Product::pair);

  /** Reads one strand from its own start, and maps the positions of the minus strand back. */
  private List<Product> onStrand(String text, Pair primers, int pair, boolean minus)
      throws Exception {
    int n = text.length();
    boolean circular = is("circular");
    int maxLength = circular ? Math.min(n, number("max-length")) : number("max-length");
    TreeMap<Integer, List<Site>> closing = new TreeMap<>();
    for (Site site : sites(reversed(text), primers.reverse)) {
      int start = Math.floorMod(n - site.end, n);
      for (int at : circular ? List.of(start, start + n) : List.of(start)) {
        closing
            .computeIfAbsent(at, unused -> new ArrayList<>())
            .add(new Site(at, at + site.end - site.start, site.errors));
      }
    }
    String twice = text + text;
    List<Product> products = new ArrayList<>();
    for (Site first : sites(text, primers.forward)) {
      for (List<Site> sites : closing.subMap(first.end + 1, first.end + 1 + maxLength).values()) {
        for (Site last : sites) {
          int length = last.end - first.start;
          if (length >= number("min-length") && length <= maxLength) {
            int from = is("trim-primers") ? first.end : first.start;
            int to = is("trim-primers") ? last.start : last.end;
            int start = Math.floorMod(minus ? n - to : from, n);
            products.add(
                new Product(
                    start,
                    start + to - from,
                    minus,
                    pair,
                    first.errors,
                    last.errors,
                    twice.substring(from, to)));
          }
        }
      }
    }
    products.sort(
        Comparator.comparingInt((Product it) -> it.fErrors + it.rErrors)
            .thenComparingInt(Product::fErrors));
    Set<List<Integer>> stretches = new HashSet<>();
    products.removeIf(it -> !stretches.add(List.of(it.start, it.end)));
    return products;
  }

  private List<Site> sites(String text, List<String> primers) {
    List<Site> sites = new ArrayList<>();
    int n = text.length();
    for (String primer : primers) {
      if (number("max-edits") > 0) {
        sites.addAll(sitesWithEdits(text, primer));
        continue;
      }
      int m = primer.length();
      for (int start = 0; m <= n && start < (is("circular") ? n : n - m + 1); start++) {
        int errors = 0;
        for (int i = 0; i < m; i++) {
          if (CODES.get(primer.charAt(i)).indexOf(text.charAt((start + i) % n)) < 0) {
            errors += i < m - number("exact-end") ? 1 : m;
          }
        }
        if (errors <= number("max-mismatch")) {
          sites.add(new Site(start, start + m, errors));
        }
      }
    }
    return sites;
  }

  /** The search with edits has an oracle of its own. Here it has a whole strand in one block. */
  private List<Site> sitesWithEdits(String text, String primer) {
    SequenceSearch search =
        SequenceSearch.builder()
            .pattern(primer)
            .maxEdits(number("max-edits"))
            .exactEnd(number("exact-end"))
            .circular(is("circular"))
            .onlyPositiveStrand(true)
            .build();
    return search.hitsIn("", text).stream()
        .map(hit -> new Site((int) hit.start() - 1, (int) hit.end(), hit.errors()))
        .toList();
  }

  private static List<Product> withoutOverlaps(List<Product> track, int n) {
    track.sort(
        Comparator.comparingInt(Product::start)
            .thenComparingInt(it -> -it.end)
            .thenComparing(ORDER));
    List<Product> kept = new ArrayList<>();
    boolean[] taken = new boolean[n];
    for (Product it : track) {
      if (IntStream.range(it.start, it.end).noneMatch(at -> taken[at % n])) {
        IntStream.range(it.start, it.end).forEach(at -> taken[at % n] = true);
        kept.add(it);
      }
    }
    return kept;
  }

  private static String reversed(String text) {
    StringBuilder complement = new StringBuilder();
    text.chars().forEach(base -> complement.append("TGCA".charAt("ACGT".indexOf(base))));
    return complement.reverse().toString();
  }

  private static String row(String id, Product it) {
    return Stream.of(
            id,
            "p" + it.pair,
            it.minus ? "-" : "+",
            it.start + 1,
            it.end,
            it.end - it.start,
            it.fErrors,
            it.rErrors,
            it.residues)
        .map(Object::toString)
        .collect(Collectors.joining("\t"));
  }

  private PreparedSearch prepare(List<Pair> pairs) throws IOException {
    StringBuilder list = new StringBuilder();
    for (int pair = 0; pair < pairs.size(); pair++) {
      for (String side : List.of("LEFT", "RIGHT")) {
        List<String> primers =
            side.equals("LEFT") ? pairs.get(pair).forward : pairs.get(pair).reverse;
        for (int i = 0; i < primers.size(); i++) {
          list.append(
              ">p" + pair + "_" + side + (i > 0 ? "_alt" + i : "") + "\n" + primers.get(i) + "\n");
        }
      }
    }
    SequenceSearch.Builder builder = SequenceSearch.builder().amplicon(true);
    builder.patternFile("primers.fa", new ByteArrayInputStream(list.toString().getBytes(UTF_8)));
    options.forEach((name, value) -> SearchOption.byLongName(name).apply(builder, value));
    return BuilderAccess.prepare(builder, unused -> {});
  }

  private static List<String> table(PreparedSearch search, String file, int blockSize, int threads)
      throws Exception {
    RowLayout layout = new RowLayout(RowLayout.Style.PRODUCTS, false, List.of(), 0, false);
    return run(
        search,
        file,
        blockSize,
        threads,
        out -> new LocateReport(search.patterns(), layout, Long.MAX_VALUE, out));
  }

  private static List<String> run(
      PreparedSearch search,
      String file,
      int blockSize,
      int threads,
      Function<OutputStream, Report> reports)
      throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Report report = reports.apply(out);
    try (Source source =
        Source.of("in.fa", new ByteArrayInputStream(file.getBytes(UTF_8)), 1, unused -> {})) {
      report.add(new SequenceFile(source, search, threads, blockSize, unused -> {}));
    }
    report.finish();
    return out.toString(UTF_8).lines().skip(1).toList();
  }
}
