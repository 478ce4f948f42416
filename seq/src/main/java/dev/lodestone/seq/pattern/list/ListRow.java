package dev.lodestone.seq.pattern.list;

import java.util.ArrayList;
import java.util.List;

/** The cells of a table's row, stripped, and the line on which it begins. */
record ListRow(long line, List<String> cells) {
  /** The cell in a column counted from 0; empty if the row has none there. */
  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  int filled() {
    int count = 0;
    for (String cell : cells) {
      count += cell.isEmpty() ? 0 : 1;
    }
    return count;
  }

  boolean isComment() {
    return cell(0).startsWith("#") || cell(0).startsWith(";");
  }

  /** Whether the first cell is a name such as {@code #1}, although it begins like a comment. */
  boolean isNumbered() {
    return isComment() && LetterCounts.isDigits(cell(0).substring(1));
  }

  /** The first column that surely holds a pattern, or -1. */
  int firstSurePattern() {
    for (int column = isComment() ? 1 : 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      if (CellKind.of(cell).isSure() && !Heading.of(cell).known()) {
        return column;
      }
    }
    return -1;
  }

  ListRow commentedOut() {
    List<String> commented = new ArrayList<>(cells);
    commented.set(0, "#" + cell(0));
    return new ListRow(line, commented);
  }

  /** The row for a message. */
  String quoted() {
    return Reading.quote(String.join(" ", cells).strip());
  }
}
