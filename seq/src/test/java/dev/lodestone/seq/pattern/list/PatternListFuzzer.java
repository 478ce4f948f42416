package dev.lodestone.seq.pattern.list;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lodestone.seq.io.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Any bytes as a pattern list: they are read or refused, and no plain oligo goes missing. */
public final class PatternListFuzzer {
  private PatternListFuzzer() {}

  public static void fuzzerTestOneInput(byte[] file) throws IOException {
    List<String> warnings = new ArrayList<>();
    List<NamedPattern> patterns;
    try {
      patterns = ListReading.read(file, ListOptions.DEFAULT, warnings);
    } catch (InputException refusal) {
      return;
    }
    assertThat(patterns).isNotEmpty().allMatch(pattern -> !pattern.text().isEmpty());
    assertThat(patterns.stream().map(NamedPattern::line)).isSorted();

    String text = new String(file, ISO_8859_1);
    if (text.matches("[\\t\\n\\r -!#-~]*")) {
      // Without quotes a line is a row, and what is plainly bases in it must be searched or named.
      String found = patterns.stream().map(p -> p.name() + " " + p.text()).toList().toString();
      for (String line : text.lines().toList()) {
        if (line.matches("([a-z]\\d*[,\\t])?[ACGT]{12,}")) {
          assertThat(found).contains(line.replaceFirst(".*[,\\t]", ""));
        }
      }
      if (!text.contains(">")) {
        assertThat(patterns).noneMatch(p -> p.text().toLowerCase(Locale.ROOT).equals("sequence"));
      }
    }
  }
}
