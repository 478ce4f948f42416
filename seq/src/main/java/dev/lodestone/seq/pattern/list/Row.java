package dev.lodestone.seq.pattern.list;

import java.util.List;

/** The cells of a table's row, stripped, and the line on which it begins. */
record Row(long line, List<String> cells) {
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

  /** The row for a message. */
  String quoted() {
    return Oligo.quote(String.join(" ", cells).strip());
  }
}
