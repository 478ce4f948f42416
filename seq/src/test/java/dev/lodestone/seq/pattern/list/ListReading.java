package dev.lodestone.seq.pattern.list;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.lodestone.seq.io.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A list as it was read. In the lists of the tests, {@code ¶} stands for a line end, {@code →} for
 * a tab, and {@code <F>}, {@code <R>} and {@code <P>} for three oligos.
 *
 * @param patterns each as {@code name=text}, with the oligos' signs put back
 */
record ListReading(String patterns, List<String> warnings) {
  private static final List<String> SIGNS = List.of("<F>", "<R>", "<P>");
  private static final List<String> OLIGOS =
      List.of("CTGACCATTGGCAGTTCA", "TGCAATCGGTACCTGAGT", "GACTTCAGCATGGTCAAC");

  static ListReading of(String list, ListOptions options) throws IOException {
    String text = list.replace('¶', '\n').replace('→', '\t');
    for (int i = 0; i < SIGNS.size(); i++) {
      text = text.replace(SIGNS.get(i), OLIGOS.get(i));
    }
    List<String> warnings = new ArrayList<>();
    String patterns;
    try (Source source =
        Source.of("list", new ByteArrayInputStream(text.getBytes(UTF_8)), 1, warnings::add)) {
      patterns =
          PatternLists.read(source, options, warnings::add).stream()
              .map(pattern -> pattern.name() + "=" + pattern.text())
              .collect(joining(" "));
    }
    for (int i = 0; i < SIGNS.size(); i++) {
      patterns = patterns.replace(OLIGOS.get(i), SIGNS.get(i));
    }
    return new ListReading(patterns, warnings);
  }

  static ListReading of(String list) throws IOException {
    return of(list, ListOptions.DEFAULT);
  }
}
