package dev.lodestone.seq.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.seq.io.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Any bytes, grown from seeds of GenBank, EMBL, SAM, BAM and 2bit. They give rows or an error, the
 * same however they are cut into blocks, and what {@code filter} keeps has as many hits.
 */
public final class FormatFuzzer {
  private static final String[] OPTIONS = {"pattern=ACG", "seq-type=dna"};

  private FormatFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException, InterruptedException {
    String file = new String(bytes, ISO_8859_1);
    FormatRun whole = new FormatRun(1 << 13, 1, OPTIONS);
    FormatRun pieces = new FormatRun(8 + bytes.length % 97, 1, OPTIONS);
    List<String> rows = new ArrayList<>();
    String error = read(whole, file, rows);
    List<String> rowsOfPieces = new ArrayList<>();
    assertThat(read(pieces, file, rowsOfPieces).isEmpty()).isEqualTo(error.isEmpty());
    if (error.isEmpty()) {
      assertThat(rowsOfPieces).isEqualTo(rows);
      assertThat(pieces.warnings()).isEqualTo(whole.warnings());
      String kept = whole.filter(false, file);
      assertThat(pieces.filter(false, file)).isEqualTo(kept);
      List<String> rowsOfKept = new ArrayList<>();
      // Odd records may be too little for their format to be recognised.
      if (read(whole, kept, rowsOfKept).isEmpty()
          && FormatRun.copiedAs(kept).equals(FormatRun.copiedAs(file))) {
        assertThat(rowsOfKept).hasSameSizeAs(rows);
      }
    }
  }

  private static String read(FormatRun reading, String file, List<String> rows)
      throws IOException, InterruptedException {
    try {
      rows.addAll(reading.rows(file));
      return "";
    } catch (InputException refusal) {
      return refusal.getMessage();
    }
  }
}
