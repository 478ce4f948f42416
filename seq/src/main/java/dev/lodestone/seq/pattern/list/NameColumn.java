package dev.lodestone.seq.pattern.list;

import static dev.lodestone.seq.pattern.list.PatternColumns.preferring;
import static dev.lodestone.seq.pattern.list.PatternColumns.those;

import dev.lodestone.seq.pattern.list.Heading.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the column that names a table's patterns. */
final class NameColumn {
  private NameColumn() {}

  /** The column, or null if the patterns are their own names. */
  static @Nullable ListColumn of(List<ListColumn> columns, List<ListColumn> patternColumns) {
    ListColumn patterns = patternColumns.get(0);
    List<ListColumn> found =
        those(columns, column -> !patternColumns.contains(column) && couldName(column, patterns));
    if (found.size() > 1) {
      found = best(found, patterns);
    }
    return found.isEmpty() ? null : found.get(0);
  }

  private static List<ListColumn> best(List<ListColumn> columns, ListColumn patterns) {
    List<ListColumn> found = columns;
    if (!those(found, column -> column.heading.role().isLabel()).isEmpty()) {
      found = those(found, column -> column.heading.role().isLabel() || namesThings(column));
    }
    // Free text after the sequence is a remark, however distinct.
    found = preferring(found, column -> column.index < patterns.index || !isRemark(column));
    found = preferring(found, column -> column.tellsApart(patterns));
    found = preferring(found, column -> column.heading.role().isLabel() && column.heading.known());
    found = preferring(found, column -> column.heading.role() == Role.NAME);
    found = preferring(found, column -> column.heading.role() == Role.ID);
    found = preferring(found, NameColumn::namesThings);
    found = preferring(found, column -> column.index < patterns.index);
    return preferring(found, column -> column.content() != CellKind.NUMBER);
  }

  private static boolean couldName(ListColumn column, ListColumn patterns) {
    if (column.filled() == 0 || column.heading.role().isLabel()) {
      return column.filled() > 0;
    }
    // Not another sequence, a known extra, or a figure such as Tm after the sequence.
    return !column.content().isSure()
        && column.heading.role() != Role.OTHER
        && column.heading.role() != Role.FILLER
        && !(column.heading.role() == Role.SEQUENCE && column.content().isSequence())
        && (column.index < patterns.index || column.content() != CellKind.NUMBER);
  }

  private static boolean namesThings(ListColumn column) {
    Role role = column.heading.role();
    return column.heading.known()
        && (role == Role.THING || role == Role.SUBJECT || role == Role.GENE);
  }

  private static boolean isRemark(ListColumn column) {
    return column.heading.role() == Role.UNKNOWN
        && column.cells.stream().anyMatch(cell -> cell.contains(" "));
  }
}
