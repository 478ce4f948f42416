package dev.lodestone.spark;

import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.spark.split.Hit;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.unsafe.types.UTF8String;

/** Works out the wanted columns, and no others, of a scan's present hit. */
final class RowMaker {
  private static final UTF8String PLUS = UTF8String.fromString("+");
  private static final UTF8String MINUS = UTF8String.fromString("-");

  /** So many patterns have their texts ready; the rest share the places. */
  private static final int LABELS = 4096;

  private final Column[] columns;
  private final UTF8String file;
  private final Patterns patterns;
  private final Hit hit;
  private final Label[] labels;
  private final GenericInternalRow row;

  private record Label(int pattern, UTF8String name, UTF8String text) {}

  RowMaker(Column[] columns, String file, Patterns patterns, Hit hit) {
    this.columns = columns;
    this.file = UTF8String.fromString(file);
    this.patterns = patterns;
    this.hit = hit;
    labels = new Label[Math.min(LABELS, patterns.size())];
    row = new GenericInternalRow(columns.length);
  }

  /** The row, which is used again for the next hit. */
  InternalRow row() {
    for (int i = 0; i < columns.length; i++) {
      row.update(i, value(columns[i]));
    }
    return row;
  }

  private Object value(Column column) {
    return switch (column) {
      case FILE -> file;
      case SEQ_ID -> UTF8String.fromBytes(hit.id());
      case PATTERN_NAME -> label().name();
      case PATTERN -> label().text();
      case STRAND -> hit.isMinus() ? MINUS : PLUS;
      case START -> hit.start();
      case END -> hit.end();
      case MATCHED -> UTF8String.fromBytes(hit.matched());
      case MISMATCHES -> hit.mismatches();
    };
  }

  private Label label() {
    int index = hit.pattern();
    int slot = index % labels.length;
    if (labels[slot] == null || labels[slot].pattern() != index) {
      NamedPattern pattern = patterns.get(index);
      UTF8String name = UTF8String.fromBytes(new Rows().name(pattern.name(), false).toArray());
      labels[slot] = new Label(index, name, UTF8String.fromString(pattern.text()));
    }
    return labels[slot];
  }
}
