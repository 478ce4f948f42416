package dev.lodestone.bench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A Markdown table. A cell is a string, a number, or a stream of further cells. */
final class MarkdownTable {
  private final List<String> headings;
  private final List<List<String>> rows = new ArrayList<>();

  MarkdownTable(Object... headings) {
    this.headings = flatten(headings).toList();
  }

  void row(Object... values) {
    List<String> cells = flatten(values).toList();
    if (cells.size() != headings.size()) {
      throw new IllegalArgumentException(cells + " does not fill the columns " + headings);
    }
    rows.add(cells);
  }

  private static Stream<String> flatten(Object... values) {
    return Arrays.stream(values)
        .flatMap(
            value ->
                value instanceof Stream<?> more ? flatten(more.toArray()) : Stream.of(cell(value)));
  }

  private static String cell(Object value) {
    return value instanceof Double number ? Figures.plain(number) : value.toString();
  }

  /** Returns the table for a terminal, without its markup and its rows that were not measured. */
  String aligned() {
    List<List<String>> shown =
        Stream.concat(Stream.of(headings), rows.stream().filter(MarkdownTable::isMeasured))
            .map(row -> row.stream().map(cell -> cell.replaceAll("\\*\\*|`", "")).toList())
            .toList();
    int[] widths =
        IntStream.range(0, headings.size())
            .map(i -> shown.stream().mapToInt(row -> row.get(i).length()).max().orElseThrow())
            .toArray();
    List<String> lines = new ArrayList<>();
    for (List<String> row : shown) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] + 2 - row.get(i).length()));
      }
      lines.add(line.toString().stripTrailing());
    }
    return shown.size() == 1 ? "" : String.join("\n", lines);
  }

  private static boolean isMeasured(List<String> row) {
    return !row.contains(Figures.NONE)
        || row.stream().skip(1).anyMatch(cell -> cell.matches("\\**\\d.*"));
  }

  @Override
  public String toString() {
    String rule = "|---".repeat(headings.size()) + "|";
    return Stream.concat(Stream.of(line(headings), rule), rows.stream().map(MarkdownTable::line))
        .collect(Collectors.joining("\n"));
  }

  private static String line(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |"));
  }
}
