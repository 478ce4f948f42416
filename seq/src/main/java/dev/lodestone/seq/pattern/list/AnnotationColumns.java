package dev.lodestone.seq.pattern.list;

import static dev.lodestone.seq.pattern.list.PatternColumns.preferring;
import static dev.lodestone.seq.pattern.list.PatternColumns.those;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.pattern.list.NamedPattern.Annotation;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The columns of a table that give a guide's gene, or the lengths of a pair's product. */
final class AnnotationColumns {
  /** A list for ipcress has a name, two primers, and the least and greatest length. */
  private static final int IPCRESS_COLUMNS = 5;

  private final ListMessages messages;

  // Counted from 0; -1 if there is none.
  final int gene;
  private final int minProduct;
  private final int maxProduct;

  /** The guides of a gene follow each other, and share this. */
  private Annotation last = Annotation.NONE;

  AnnotationColumns(
      List<ListColumn> columns,
      List<ListColumn> patterns,
      @Nullable ListColumn names,
      ListOptions options,
      ListMessages messages) {
    this.messages = messages;
    List<ListColumn> others =
        those(columns, column -> !patterns.contains(column) && column.filled() > 0);
    gene = geneColumn(others, names);
    boolean pairs = options.pairs() && patterns.size() == 2;
    boolean ipcress =
        columns.size() == IPCRESS_COLUMNS
            && those(columns.subList(3, 5), AnnotationColumns::holdsUntitledNumbers).size() == 2;
    minProduct = !pairs ? -1 : ipcress ? 3 : limitColumn(others, "min");
    maxProduct = !pairs ? -1 : ipcress ? 4 : limitColumn(others, "max");
  }

  private static int geneColumn(List<ListColumn> others, @Nullable ListColumn names) {
    List<ListColumn> headed = those(others, column -> column.heading.role() == Heading.Role.GENE);
    if (!headed.isEmpty()) {
      // A library may give a gene's number beside its symbol.
      return preferring(headed, column -> column.content() != CellKind.NUMBER).get(0).index;
    }
    // A library for MAGeCK has a name, a guide and a gene, and needs no header.
    List<ListColumn> rest = those(others, column -> !column.equals(names));
    return rest.size() == 1 && rest.get(0).title.isEmpty() ? rest.get(0).index : -1;
  }

  private static boolean holdsUntitledNumbers(ListColumn column) {
    return column.title.isEmpty() && column.content() == CellKind.NUMBER;
  }

  /** The column with a heading such as {@code min_length} or {@code Max product size}. */
  private static int limitColumn(List<ListColumn> columns, String bound) {
    for (ListColumn column : columns) {
      String title = column.title.toLowerCase(Locale.ROOT);
      boolean ofLength = title.equals(bound) || title.contains("len") || title.contains("size");
      if (title.startsWith(bound) && ofLength) {
        return column.index;
      }
    }
    return -1;
  }

  Annotation of(ListRow row) throws InputException {
    int min = length(row, minProduct);
    int max = length(row, maxProduct);
    if (max > 0 && min > max) {
      throw messages.fault(
          row.line(),
          "the product's least length, " + min + ", is above its greatest, " + max,
          "put the least first");
    }
    if (!last.gene().equals(row.cell(gene))
        || last.minProduct() != min
        || last.maxProduct() != max) {
      last = new Annotation(row.cell(gene), min, max);
    }
    return last;
  }

  private int length(ListRow row, int column) throws InputException {
    String cell = row.cell(column);
    if (cell.isEmpty()) {
      return 0;
    }
    if (!LetterCounts.isDigits(cell) || cell.length() > 9) {
      throw messages.fault(
          row.line(),
          Reading.quote(cell) + " in column " + (column + 1) + " is no length of a product",
          "give a whole number, or remove the column");
    }
    return Integer.parseInt(cell);
  }
}
