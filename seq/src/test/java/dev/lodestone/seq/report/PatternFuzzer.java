package dev.lodestone.seq.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.pattern.SettingsException;
import dev.lodestone.seq.pattern.list.Inosine;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Any text as the value of {@code -p}: it is refused, or it finds what the oracle finds. */
public final class PatternFuzzer {
  private static final String DNA = "ACGTacguNNRYAAAAGAATTC-KMBDHVSW";
  private static final String PROTEIN = "MNKTSPnvsaACDEFGHILQRWYBZJX*AAAA";
  private static final List<String> FLAGS =
      List.of("literal", "case-sensitive", "circular", "max-mismatch=1", "merge-palindromes");

  /** Longer patterns are only parsed: they add time here, not cases. */
  private static final int MAX_SEARCHED = 200;

  private static final Pattern RANGE_OR_ANCHOR = Pattern.compile("[,<>^$]");

  private PatternFuzzer() {}

  /** The bits of the first byte choose the options. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException, InterruptedException {
    if (input.length == 0) {
      return;
    }
    boolean protein = (input[0] & 1) == 1;
    Run run = new Run("seq-type=" + (protein ? "protein" : "dna")).blocks(256, 1);
    for (int i = 0; i < FLAGS.size(); i++) {
      if ((input[0] & (2 << i)) != 0) {
        run.set(FLAGS.get(i));
      }
    }
    run.set("pattern=" + new String(input, 1, input.length - 1, UTF_8));
    String residues = protein ? PROTEIN : DNA;
    List<String> patterns;
    List<String> hits;
    try {
      PatternSet read = run.search().patterns();
      patterns =
          IntStream.range(0, read.size())
              .mapToObj(index -> read.get(index).text())
              .map(text -> protein ? text : Inosine.asWildcard(text))
              .toList();
      if (Set.copyOf(patterns).size() < patterns.size()) {
        // Two notations of one pattern are both searched, but the oracle drops a repeat.
        return;
      }
      if (patterns.stream().anyMatch(pattern -> Oracle.length(pattern) > MAX_SEARCHED)) {
        return;
      }
      hits = run.hits(">s\n" + residues + "\n");
    } catch (SettingsException refusal) {
      assertThat(refusal).hasMessageContaining("; ");
      return;
    }
    if (patterns.stream().anyMatch(pattern -> RANGE_OR_ANCHOR.matcher(pattern).find())) {
      // Such a motif has been searched without a crash. MotifOracleTest checks the rows of its
      // kind.
      return;
    }
    run.options.put("pattern", patterns);
    assertThat(hits)
        .containsExactlyElementsOf(
            new Oracle(run.options)
                .hits(residues, 0).stream()
                    .map(hit -> "s " + hit.strand() + " " + hit.start() + " " + hit.matched())
                    .toList());
  }
}
