package dev.lodestone.seq.pattern.list;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.lodestone.seq.SeqType;
import dev.lodestone.seq.io.RawInput;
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

  static ListOptions options(List<String> columns, String names, SeqType type) {
    return new ListOptions(columns, names, type, 0, null, false, false);
  }

  static List<NamedPattern> read(byte[] file, ListOptions options, List<String> warnings)
      throws IOException {
    RawInput raw = new RawInput("list", new ByteArrayInputStream(file));
    return PatternLists.read(raw, 1, options, warnings::add);
  }

  /** The list with its signs replaced. */
  static String text(String list) {
    String text = list.replace('¶', '\n').replace('→', '\t');
    for (int i = 0; i < SIGNS.size(); i++) {
      text = text.replace(SIGNS.get(i), OLIGOS.get(i));
    }
    return text;
  }

  static String withSigns(String text) {
    String signed = text;
    for (int i = 0; i < SIGNS.size(); i++) {
      signed = signed.replace(OLIGOS.get(i), SIGNS.get(i));
    }
    return signed;
  }

  static ListReading of(byte[] file, ListOptions options) throws IOException {
    List<String> warnings = new ArrayList<>();
    String patterns =
        read(file, options, warnings).stream()
            .map(pattern -> pattern.name() + "=" + pattern.text())
            .collect(joining(" "));
    return new ListReading(withSigns(patterns), warnings);
  }

  static ListReading of(String list, ListOptions options) throws IOException {
    return of(text(list).getBytes(UTF_8), options);
  }

  static ListReading of(String list) throws IOException {
    return of(list, ListOptions.DEFAULT);
  }
}
