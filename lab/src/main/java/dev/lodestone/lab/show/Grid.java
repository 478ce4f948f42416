package dev.lodestone.lab.show;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of text, with a title and a note on how to read it. */
public record Grid(String title, String note, List<String> columns, List<List<String>> rows)
    implements Part {
  private static final Pattern NUMBER = Pattern.compile("[-<]?[0-9][0-9,.e%x±/() -]*|-|");

  /** A deviation, or a printed value, at the end of a cell. */
  private static final Pattern ASIDE = Pattern.compile("(± [0-9,.]+|\\([0-9,.%]+\\))(?=</td>)");

  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  /** Returns the headings and rows with tabs between the cells. */
  public String tabbed() {
    return lines().stream().map(line -> String.join("\t", line) + "\n").collect(joining());
  }

  /** Returns the headings and rows in columns, numbers to the right. */
  public String aligned() {
    List<List<String>> lines = lines();
    List<StringBuilder> out = lines.stream().map(line -> new StringBuilder()).toList();
    for (int column = 0; column < columns.size(); column++) {
      int index = column;
      int width = lines.stream().mapToInt(line -> line.get(index).length()).max().orElse(0);
      boolean numeric = isNumeric(column);
      for (int row = 0; row < lines.size(); row++) {
        String cell = lines.get(row).get(column);
        String padding = " ".repeat(width - cell.length());
        out.get(row).append(numeric ? padding + cell : cell + padding).append("  ");
      }
    }
    return out.stream().map(line -> line.toString().stripTrailing() + "\n").collect(joining());
  }

  @Override
  public String html() {
    StringBuilder html = new StringBuilder("<figure class=\"grid\">" + Html.caption(title, note));
    html.append("<div class=\"scroll\" tabindex=\"0\"><table><thead>").append(row("th", columns));
    html.append("</thead><tbody>");
    rows.forEach(row -> html.append(row("td", row)));
    return html.append("</tbody></table></div></figure>\n").toString();
  }

  private String row(String tag, List<String> cells) {
    return IntStream.range(0, cells.size())
        .mapToObj(i -> Html.element(tag, i > 0 && isNumeric(i) ? "number" : "", cells.get(i)))
        .map(cell -> ASIDE.matcher(cell).replaceFirst("<small>$0</small>"))
        .collect(joining("", "<tr>", "</tr>\n"));
  }

  private boolean isNumeric(int column) {
    return rows.stream().allMatch(row -> NUMBER.matcher(row.get(column)).matches());
  }

  /** A control character would break the row or command the terminal, so it is spelt out. */
  private List<List<String>> lines() {
    return Stream.concat(Stream.of(columns), rows.stream())
        .map(row -> row.stream().map(Grid::printable).toList())
        .toList();
  }

  public static String printable(String cell) {
    return CONTROL
        .matcher(cell)
        .replaceAll(found -> String.format("\\\\x%02X", (int) found.group().charAt(0)));
  }
}
