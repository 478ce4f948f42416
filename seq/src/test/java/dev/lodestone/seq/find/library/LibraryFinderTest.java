package dev.lodestone.seq.find.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.seq.report.LocateReport;
import dev.lodestone.seq.report.Run;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.seq.search.PreparedSearch;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LibraryFinderTest {
  private static final String AMINO_ACIDS = "ACDEFGHIKLMNPQRSTVWYILDNEQBZJUO";

  private final Random random = new Random(7);

  private static Run run(List<String> patterns, List<String> options) {
    Run run = new Run("pattern-file=list");
    options.forEach(run::set);
    run.list = patterns.stream().map(text -> new NamedPattern(text, text, 1)).toList();
    return run;
  }

  private static LibraryPatterns library(Run run) throws IOException {
    return LibraryPatterns.ofAnySize(run.search().patterns(), run.search().settings());
  }

  /** The rows of the library's own finder, which a short list would not get. */
  private static String rows(Run run, String fasta) throws IOException, InterruptedException {
    PreparedSearch search =
        new PreparedSearch(
            run.search().patterns(), run.search().settings(), library(run), run.warnings::add);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Source source =
        Source.of("in", new ByteArrayInputStream(fasta.getBytes(UTF_8)), 1, run.warnings::add)) {
      new LocateReport(search.patterns(), Run.TABLE, Long.MAX_VALUE, out)
          .add(new SequenceFile(source, search, run.threads, run.blockSize, run.warnings::add));
    }
    return out.toString(UTF_8);
  }

  private String letters(String alphabet, int length) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.append(alphabet.charAt(random.nextInt(alphabet.length())));
    }
    return text.toString();
  }

  /** Some are alike or overlap, so that seeds are shared. */
  private List<String> patterns(String alphabet, int shortest) {
    List<String> patterns = new ArrayList<>();
    int spread = 1 + random.nextInt(2) * random.nextInt(20);
    for (int i = 1 + random.nextInt(30); i > 0; i--) {
      String like = patterns.isEmpty() || random.nextInt(3) > 0 ? "" : pick(patterns);
      int length = shortest + random.nextInt(spread);
      String text = like.substring(Math.min(like.length(), random.nextInt(3)));
      patterns.add((text + letters(alphabet, length)).substring(0, length));
    }
    return patterns;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String record(List<String> patterns, String alphabet, String odd, boolean twoStrands) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(1 << random.nextInt(9)); i > 0; i--) {
      StringBuilder site = new StringBuilder(pick(patterns));
      for (int changes = random.nextInt(3); changes > 0; changes--) {
        site.setCharAt(random.nextInt(site.length()), letters(alphabet + odd, 1).charAt(0));
      }
      text.append(twoStrands && random.nextBoolean() ? reverseComplement(site.toString()) : site);
      text.append(letters(alphabet, random.nextInt(9)));
    }
    // A cut leaves part of a site at each end.
    return text.substring(Math.min(text.length(), random.nextInt(2) * random.nextInt(20)));
  }

  private static String reverseComplement(String text) {
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int at = "ACGTUacgtu".indexOf(c);
      result.append(at < 0 ? c : "TGCAAtgcaa".charAt(at));
    }
    return result.reverse().toString();
  }

  private static String fasta(List<String> records) {
    StringBuilder fasta = new StringBuilder();
    for (int i = 0; i < records.size(); i++) {
      fasta.append(">r").append(i).append('\n').append(records.get(i)).append('\n');
    }
    return fasta.toString();
  }

  @Test
  void findsWhatANaiveSearchFinds() throws IOException, InterruptedException {
    int hits = 0;
    for (int trial = 0; trial < 100; trial++) {
      boolean protein = trial % 4 == 0;
      int mismatches = protein ? 0 : random.nextInt(4);
      String alphabet = protein ? "ACDEFGHIKLMNPQRSTVWY" : "ACGTacgt";
      List<String> patterns = patterns(alphabet, 5 * (mismatches + 1) + random.nextInt(25));
      List<String> records = new ArrayList<>();
      for (int i = random.nextInt(5); i >= 0; i--) {
        records.add(record(patterns, alphabet, trial % 3 == 0 ? "N-" : "", !protein));
      }
      String type = protein ? "seq-type=protein" : "seq-type=dna";
      Run run = run(patterns, List.of(type, "max-mismatch=" + mismatches));
      run.blocks(16 << random.nextInt(12), 1 + random.nextInt(2));
      assertThat(library(run).finder(protein)).isNotNull();
      List<String> expected = naive(patterns, records, mismatches, !protein);
      hits += expected.size();
      assertThat(sites(run, records)).as("%s %s %s", run, patterns, records).isEqualTo(expected);
    }
    assertThat(hits).isGreaterThan(2500);
  }

  /** The rows without their matched text, sorted as {@link #naive} sorts them. */
  private static List<String> sites(Run run, List<String> records)
      throws IOException, InterruptedException {
    return rows(run, fasta(records))
        .lines()
        .skip(1)
        .map(row -> row.substring(0, row.lastIndexOf('\t')))
        .sorted()
        .toList();
  }

  private static List<String> naive(
      List<String> patterns, List<String> records, int mismatches, boolean twoStrands) {
    List<String> rows = new ArrayList<>();
    for (int record = 0; record < records.size(); record++) {
      String text = records.get(record).toUpperCase(Locale.ROOT);
      for (String pattern : patterns) {
        for (String strand : twoStrands ? List.of("+", "-") : List.of("+")) {
          String needle = strand.equals("+") ? pattern : reverseComplement(pattern);
          for (int start : starts(needle.toUpperCase(Locale.ROOT), text, mismatches)) {
            int end = start + needle.length();
            rows.add(
                "r%d\t%s\t%2$s\t%s\t%d\t%d".formatted(record, pattern, strand, start + 1, end));
          }
        }
      }
    }
    Collections.sort(rows);
    return rows;
  }

  private static List<Integer> starts(String needle, String text, int mismatches) {
    List<Integer> starts = new ArrayList<>();
    for (int start = 0; start + needle.length() <= text.length(); start++) {
      int errors = 0;
      for (int i = 0; i < needle.length() && errors <= mismatches; i++) {
        errors += needle.charAt(i) == text.charAt(start + i) ? 0 : 1;
      }
      if (errors <= mismatches) {
        starts.add(start);
      }
    }
    return starts;
  }

  @Test
  void codesAndOptionsMeanWhatTheyDoForAShortList() throws IOException, InterruptedException {
    for (int trial = 0; trial < 100; trial++) {
      boolean protein = trial % 2 == 0;
      int mismatches = protein ? 0 : random.nextInt(3);
      List<String> options = new ArrayList<>(List.of("seq-type=" + (protein ? "protein" : "dna")));
      for (String flag : List.of("circular", "non-greedy", "literal", "case-sensitive")) {
        options.add(flag + "=" + (random.nextInt(3) == 0));
      }
      options.add((protein ? "il=" : "only-positive-strand=") + random.nextBoolean());
      options.add("max-mismatch=" + mismatches);
      String alphabet = protein ? AMINO_ACIDS + "ail" : pick(List.of("ACGT", "ACGTUacgtu"));
      List<String> patterns = patterns(alphabet, 5 * (mismatches + 1) + random.nextInt(20));
      String odd = protein ? "XBZJILDN*" : pick(List.of("", "NRYSWKMBDHVEXna."));
      String fasta =
          fasta(
              List.of(
                  record(patterns, alphabet, odd, !protein),
                  record(patterns, alphabet, odd, !protein)));
      Run run = run(patterns, options).blocks(64 << random.nextInt(10), 2);
      assertThat(library(run).finder(protein)).isNotNull();
      // The column of mismatches comes after those that are compared.
      assertThat(rows(run, fasta).lines().toList())
          .as("%s %s %s", run, patterns, fasta)
          .isEqualTo(
              run.locate(fasta)
                  .lines()
                  .map(row -> row.replaceAll("\t(\\d|mismatches)$", ""))
                  .toList());
    }
  }

  @Test
  void spacedSeedsFindAMismatchAtEveryPlaceOnce() throws IOException, InterruptedException {
    for (int length = 10; length <= 13; length++) {
      List<String> patterns = new ArrayList<>();
      List<String> records = new ArrayList<>();
      for (int i = 0; i < 200; i++) {
        patterns.add(letters("ACGT", length));
        StringBuilder site = new StringBuilder(patterns.get(i));
        site.setCharAt(i % length, letters("ACGTN", 1).charAt(0));
        records.add(letters("ACGT", i % 3) + site + letters("ACGT", i % 2));
      }
      assertThat(SeedShape.of(LetterCode.BASES, length, 1, 2 * patterns.size()).count())
          .isEqualTo(3);
      assertThat(sites(run(patterns, List.of("seq-type=dna", "max-mismatch=1")), records))
          .hasSizeGreaterThanOrEqualTo(200)
          .isEqualTo(naive(patterns, records, 1, true));
    }
  }

  @Test
  void hitsAtEveryPlaceOutgrowABatch() throws IOException, InterruptedException {
    List<String> patterns = List.of("A".repeat(20), "A".repeat(19) + "C", "T".repeat(21));
    Run run = run(patterns, List.of("max-mismatch=1"));
    assertThat(rows(run, ">r\n" + "A".repeat(40_000)).lines().skip(1).distinct().count())
        .isEqualTo(2 * 39_981 + 39_980);
  }

  @Test
  void seedsAreCutFromAll32BasesOfAWord() throws IOException {
    // Thirds of 29 bases would be too common for so many patterns.
    List<String> probes = new ArrayList<>();
    for (int i = 0; i < 40_000; i++) {
      probes.add(letters("ACGT", 32));
    }
    assertThat(library(run(probes, List.of("max-mismatch=2"))).finder(false)).isNotNull();
  }

  @Test
  void aLongListGetsThisFinderUnlessItDoesNotSuit() throws IOException, InterruptedException {
    List<String> guides = new ArrayList<>();
    for (int i = 0; i < 10_000; i++) {
      guides.add(letters("ACGT", 20));
    }
    String read = ">r\nTT" + guides.get(9_999).substring(0, 19) + "N\n";
    Run plain = run(guides, List.of("max-mismatch=1"));
    assertThat(plain.open("in", read).search().finder()).isInstanceOf(LibraryFinder.class);
    assertThat(plain.locate(read)).contains("\t+\t3\t22\t").endsWith("N\t1\n");

    assertThat(library(run(guides, List.of("max-mismatch=3"))).finder(false)).isNull();
    List<String> withAdapter = guides.stream().map(guide -> "ACGGT".repeat(7) + guide).toList();
    assertThat(library(run(withAdapter, List.of())).finder(false)).isNull();

    guides.set(0, guides.get(9_999).substring(0, 19) + "N");
    assertThat(run(guides, List.of()).hits(read)).hasSize(1);
    guides.set(0, "SIINFEKL");
    assertThatThrownBy(() -> run(guides, List.of()).hits(read)).hasMessageContaining("SIINFEKL");
  }
}
