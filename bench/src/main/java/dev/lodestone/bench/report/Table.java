package dev.lodestone.bench.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A Markdown table. A cell is a string, a number, or a stream of further cells. */
final class Table {
  private final StringBuilder markdown = new StringBuilder();
  private final int width;

  Table(Object... headings) {
    List<String> cells = flatten(headings).toList();
    width = cells.size();
    row(cells.stream());
    markdown.append("|---".repeat(width)).append("|\n");
  }

  void row(Object... values) {
    List<String> cells = flatten(values).toList();
    if (cells.size() != width) {
      throw new IllegalArgumentException(cells + " does not fill " + width + " columns");
    }
    markdown.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  private static Stream<String> flatten(Object... values) {
    return Arrays.stream(values)
        .flatMap(
            value ->
                value instanceof Stream<?> more ? flatten(more.toArray()) : Stream.of(cell(value)));
  }

  private static String cell(Object value) {
    return value instanceof Double number
        ? Figures.plain(number)
        : value.toString().replace("|", "\\|");
  }

  @Override
  public String toString() {
    return markdown.toString().stripTrailing();
  }
}
