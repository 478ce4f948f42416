package dev.lodestone.seq.pattern.list;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.pattern.list.NamedPattern.Annotation;
import dev.lodestone.seq.pattern.list.TableLayout.Field;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A short cut for the rows of a long table: it takes a row straight from its bytes if no rule of
 * {@link TableList} could bear on it. That is a row of ASCII without blanks, quotes or brackets,
 * whose pattern is plain capitals.
 */
final class PlainRows {
  private final PackedPatterns patterns;
  private final char separator;
  private final String heading;

  // Counted from 0; the last two are -1 if there is none.
  private final int patternColumn;
  private final int nameColumn;
  private final int geneColumn;

  // For each byte, whether it may stand in a pattern, and whether in another cell.
  private final boolean[] inPattern = new boolean[256];
  private final boolean[] inCell = new boolean[256];

  private byte[] lastGene = {};
  private Annotation annotation = Annotation.NONE;

  private PlainRows(TableLayout layout, char separator, PackedPatterns patterns) {
    Field field = layout.fields.get(0);
    this.patterns = patterns;
    this.separator = separator;
    heading = field.column().title;
    patternColumn = field.column().index;
    nameColumn = field.names();
    geneColumn = layout.annotations.gene;
    for (byte letter : field.notation().plainLetters().getBytes(ISO_8859_1)) {
      // Among bases or motifs, a word may be a misplaced name.
      inPattern[letter] = !field.column().content().isSure() || "ACGTUN".indexOf(letter) >= 0;
    }
    for (char c = '!'; c <= '~'; c++) {
      inCell[c] = c != separator && "\"({#;".indexOf(c) < 0;
    }
  }

  /** The short cut, or null if a row has several patterns. */
  static @Nullable PlainRows of(TableLayout layout, char separator, PackedPatterns patterns) {
    return layout.fields.size() == 1 ? new PlainRows(layout, separator, patterns) : null;
  }

  /** Takes the row that begins at an index and returns that of its line end, or else returns -1. */
  int take(byte[] bytes, int from, int limit, long line) throws InputException {
    int patternFrom = 0;
    int patternTo = 0;
    int nameFrom = 0;
    int nameTo = 0;
    int geneFrom = 0;
    int geneTo = 0;
    int end = from - 1;
    for (int column = 0; column == 0 || bytes[end] == separator; column++) {
      int start = end + 1;
      end = endOfRun(bytes, start, limit, column == patternColumn ? inPattern : inCell);
      if (end == limit) {
        return -1;
      }
      if (column == patternColumn) {
        patternFrom = start;
        patternTo = end;
      }
      if (column == nameColumn) {
        nameFrom = start;
        nameTo = end;
      }
      if (column == geneColumn) {
        geneFrom = start;
        geneTo = end;
      }
    }
    if ((bytes[end] != '\n' && bytes[end] != '\r') || mayBeWord(bytes, patternFrom, patternTo)) {
      return -1;
    }
    if (!Arrays.equals(bytes, geneFrom, geneTo, lastGene, 0, lastGene.length)) {
      lastGene = Arrays.copyOfRange(bytes, geneFrom, geneTo);
      annotation = new Annotation(new String(lastGene, ISO_8859_1), 0, 0);
    }
    patterns.add(bytes, nameFrom, nameTo, patternFrom, patternTo, line, annotation);
    return end;
  }

  private static int endOfRun(byte[] bytes, int from, int limit, boolean[] allowed) {
    int at = from;
    while (at < limit && allowed[bytes[at] & 0xFF]) {
      at++;
    }
    return at;
  }

  /** Whether the letters may be a remark, a placeholder or a repeated heading. */
  private boolean mayBeWord(byte[] bytes, int from, int to) {
    int length = to - from;
    if (length <= TableList.SHORT_PATTERN) {
      return true;
    }
    boolean likeHeading =
        (bytes[from] == 'S' && bytes[from + 2] == 'Q')
            || (bytes[from] == 'P' && bytes[from + 2] == 'T');
    if (!likeHeading && length > CellKind.LONGEST_PLACEHOLDER && length != heading.length()) {
      return false;
    }
    String cell = new String(bytes, from, length, ISO_8859_1);
    return TableList.beginsLikeHeading(cell)
        || CellKind.isPlaceholder(cell)
        || cell.equals(heading);
  }
}
