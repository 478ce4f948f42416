package dev.lodestone.seq.column;

import java.util.List;

/** The columns of a hit, each with its heading, its type and its value. */
public enum HitColumn {
  FILE("file", Type.TEXT),
  SEQ_ID("seqID", Type.TEXT),
  PATTERN_NAME("patternName", Type.TEXT),
  PATTERN("pattern", Type.TEXT),
  STRAND("strand", Type.TEXT),
  START("start", Type.LONG),
  END("end", Type.LONG),
  MATCHED("matched", Type.TEXT),
  MISMATCHES("mismatches", Type.INT),
  EDITS("edits", Type.INT),
  CIGAR("cigar", Type.TEXT),
  LEFT("left", Type.TEXT),
  RIGHT("right", Type.TEXT),
  PAIR_NAME("pairName", Type.TEXT),
  LENGTH("length", Type.INT),
  FORWARD_ERRORS("forwardErrors", Type.INT),
  REVERSE_ERRORS("reverseErrors", Type.INT),
  PRODUCT("product", Type.TEXT);

  /** The columns that every hit has, of which the last holds its residues. */
  public static final List<HitColumn> OF_HITS =
      List.of(SEQ_ID, PATTERN_NAME, PATTERN, STRAND, START, END, MATCHED);

  /** The columns of a product, of which the last holds its residues. */
  public static final List<HitColumn> OF_PRODUCTS =
      List.of(
          SEQ_ID, PAIR_NAME, STRAND, START, END, LENGTH, FORWARD_ERRORS, REVERSE_ERRORS, PRODUCT);

  /** The kinds of value. */
  public enum Type {
    TEXT,
    INT,
    LONG
  }

  public final String heading;
  public final Type type;

  HitColumn(String heading, Type type) {
    this.heading = heading;
    this.type = type;
  }

  /** Whether the value comes from the hit's errors, which a finder counts only if asked. */
  public boolean isErrors() {
    return this == MISMATCHES || this == EDITS || this == FORWARD_ERRORS || this == REVERSE_ERRORS;
  }

  /** The value of a column that is not text. */
  public long number(HitRow row) {
    return switch (this) {
      case START -> row.hit.start();
      case END -> row.hit.end();
      case MISMATCHES, EDITS -> row.hit.errors();
      case LENGTH -> row.hit.to() - row.hit.from();
      case FORWARD_ERRORS -> row.hit.primerErrors(true);
      case REVERSE_ERRORS -> row.hit.primerErrors(false);
      default -> throw new IllegalStateException(heading + " is text");
    };
  }

  /** Appends the value as UTF-8, unquoted. It has no tab or line end. */
  public void put(HitRow row, RowBuffer out) {
    // One class with a switch, not one for each column: this runs for every cell.
    switch (this) {
      case FILE -> out.put(row.file);
      case SEQ_ID -> out.id(row.hit.window().block(), row.hit.record());
      case PATTERN_NAME, PAIR_NAME -> row.label().putName(out);
      case PATTERN -> row.label().putText(out);
      case STRAND -> out.put(row.strand());
      case MATCHED, PRODUCT -> row.putResidues(row.hit.from(), row.hit.to() - row.hit.from(), out);
      case CIGAR -> out.put(row.hit.cigar());
      case LEFT -> row.putFlank(row.hit.isMinus(), out);
      case RIGHT -> row.putFlank(!row.hit.isMinus(), out);
      default -> out.number(number(row));
    }
  }
}
