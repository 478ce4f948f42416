package dev.lodestone.seq.pattern.list;

import static dev.lodestone.seq.pattern.list.PatternColumns.preferring;
import static dev.lodestone.seq.pattern.list.PatternColumns.those;

import dev.lodestone.seq.pattern.list.Heading.Role;
import java.util.List;

/** Regular expressions in a list. Nearly any text is one, so a table must be plain about them. */
final class RegexCells {
  private RegexCells() {}

  /** The expression as typed, less the double quotes that seqkit needs round one with a comma. */
  static Reading read(String typed) {
    boolean quoted = typed.length() > 2 && typed.startsWith("\"") && typed.endsWith("\"");
    Reading reading = new Reading(quoted ? typed.substring(1, typed.length() - 1) : typed);
    if (hasLiteralSeparator(reading.text)) {
      reading.doubt =
          new Reading.Doubt(
              "separator",
              Reading.quote(reading.text)
                  + " is one regular expression, and its comma or blank matches no residue;"
                  + " give each expression on its own, and part it from a name with a tab");
    }
    return reading;
  }

  private static boolean hasLiteralSeparator(String text) {
    boolean inBrackets = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      inBrackets = c == '{' || c == '[' || (inBrackets && c != '}' && c != ']');
      if (!inBrackets && (c == ',' || c == ';' || c == ' ')) {
        return true;
      }
    }
    return false;
  }

  /** Whether a cell is more likely an expression than a name or a heading. */
  static boolean looksLikeExpression(String cell) {
    if (hasLiteralSeparator(cell) || Heading.of(cell).known()) {
      return false;
    }
    for (int i = 0; i < cell.length(); i++) {
      if ("[{(|*+?^$\\".indexOf(cell.charAt(i)) >= 0) {
        return true;
      }
    }
    LetterCounts counts = new LetterCounts(cell.replace(".", ""));
    return counts.nonLetters == 0
        && counts.isOneCase()
        && (counts.isBases() || counts.capitals > 0);
  }

  /** The rows above the first expression, among which any header stands. */
  static List<ListRow> top(List<ListRow> rows) {
    for (int i = 0; i < rows.size(); i++) {
      for (String cell : rows.get(i).cells()) {
        if (!rows.get(i).isComment() && looksLikeExpression(cell)) {
          return rows.subList(0, i);
        }
      }
    }
    return rows;
  }

  /** As {@link PatternColumns#candidates}. */
  static List<ListColumn> candidates(List<ListColumn> columns) {
    List<ListColumn> found = those(columns, column -> column.filled() > 0);
    found = preferring(found, column -> column.heading.role() == Role.SEQUENCE);
    found = preferring(found, column -> !column.heading.role().isLabel());
    return preferring(found, RegexCells::holdsExpressions);
  }

  private static boolean holdsExpressions(ListColumn column) {
    int expressions = 0;
    for (String cell : column.cells) {
      expressions += looksLikeExpression(cell) ? 1 : 0;
    }
    return 2 * expressions >= column.filled();
  }
}
