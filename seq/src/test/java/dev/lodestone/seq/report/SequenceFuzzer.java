package dev.lodestone.seq.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.seq.io.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Any bytes as a sequence file: rows or a refusal, the same however the file is cut into blocks,
 * and for plain FASTA the hits of a naive reading.
 */
public final class SequenceFuzzer {
  private static final Pattern PLAIN_FASTA = Pattern.compile(">[\\t\\n\\r -~]*");
  private static final String REFUSED = "refused: ";

  private SequenceFuzzer() {}

  public static void fuzzerTestOneInput(byte[] file) throws IOException, InterruptedException {
    String whole = run(file, 1 << 13, false);
    int small = 16 + file.length % 23;
    assertThat(run(file, small, false)).isEqualTo(whole);
    assertThat(run(file, small, true)).isEqualTo(run(file, 1 << 13, true));
    String text = new String(file, ISO_8859_1);
    if (!whole.startsWith(REFUSED) && PLAIN_FASTA.matcher(text).matches()) {
      assertThat(whole.chars().filter(c -> c == '\n').count() - 1).isEqualTo(naiveCount(text));
    }
  }

  private static String run(byte[] file, int blockSize, boolean filter)
      throws IOException, InterruptedException {
    Run run = new Run("pattern=ACG", "seq-type=dna", "only-positive-strand").blocks(blockSize, 1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Report report =
        filter
            ? new FilterReport(false, 1 << 20, out)
            : new LocateReport(run.search().patterns(), Run.TABLE, Long.MAX_VALUE, out);
    try {
      report.add(run.open("in", new ByteArrayInputStream(file)));
      report.finish();
      return out.toString(ISO_8859_1);
    } catch (InputException refusal) {
      return REFUSED + refusal.line();
    }
  }

  private static long naiveCount(String fasta) {
    StringBuilder residues = new StringBuilder();
    for (String line : fasta.lines().map(String::strip).toList()) {
      if (line.startsWith(">")) {
        residues.append('>');
      } else if (!line.startsWith(";") && !line.startsWith("#") && !line.startsWith("!")) {
        residues.append(line.replaceAll("[\\s\\d]", "").toUpperCase(Locale.ROOT));
      }
    }
    return Pattern.compile("ACG").matcher(residues).results().count();
  }
}
