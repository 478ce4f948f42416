package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.io.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a text file. One pattern a line is a table of one column.
 *
 * <p>Lines are simply split until the first quote, and from there on the CSV parser reads them.
 * Most long lists have no quotes, and are spared the parser.
 */
final class DelimitedRows implements RowSource {
  /** Of separators that serve equally well, the first is the least likely to be mere text. */
  private static final String SEPARATORS = "\t;,|";

  private final ListLines lines;
  private final ListMessages messages;
  final char separator;
  private final boolean quotes;
  private @Nullable QuotedRows quotedRest;

  private DelimitedRows(ListLines lines, char separator, boolean quotes, ListMessages messages) {
    this.lines = lines;
    this.messages = messages;
    this.separator = separator;
    this.quotes = quotes;
  }

  /** Regular expressions hold every separator but the tab, so only a header can show another. */
  static DelimitedRows ofExpressions(ListLines lines, ListMessages messages) {
    String first = "";
    for (int i = 0; i < lines.sample().size() && (first.isBlank() || first.startsWith("#")); i++) {
      first = lines.sample().get(i);
    }
    for (char separator : new char[] {',', ';'}) {
      ListRow row = split(first, separator, 1);
      int headings = 0;
      for (String cell : row.cells()) {
        headings += Heading.of(cell).known() ? 1 : 0;
      }
      if (headings > 1) {
        return new DelimitedRows(lines, separator, true, messages);
      }
    }
    return new DelimitedRows(lines, '\t', true, messages);
  }

  /** Detects the separator: the one that leaves a pattern alone in a cell in the most rows. */
  static DelimitedRows of(ListLines lines, ListMessages messages) throws IOException {
    String text = String.join("\n", lines.sample());
    StringBuilder present = new StringBuilder();
    for (int i = 0; i < SEPARATORS.length(); i++) {
      if (i == 0 || text.indexOf(SEPARATORS.charAt(i)) >= 0) {
        present.append(SEPARATORS.charAt(i));
      }
    }
    char best = '\t';
    boolean quotes = true;
    int bestScore = -1;
    for (int i = 0; i < present.length() && (present.length() > 1 || text.contains("\"")); i++) {
      char separator = present.charAt(i);
      List<ListRow> rows = new ArrayList<>();
      boolean wellFormed = parse(lines, separator, true, rows, messages);
      if (!wellFormed) {
        rows.clear();
        parse(lines, separator, false, rows, messages);
      }
      int score = 2 * score(rows) + (wellFormed ? 1 : 0);
      if (score > bestScore) {
        bestScore = score;
        best = separator;
        // A stray quote is plain text between tabs, but damage in CSV.
        quotes = wellFormed || separator != '\t';
      }
    }
    return new DelimitedRows(lines, best, quotes, messages);
  }

  /** Adds the sample's rows, and returns false if it had to stop at a misplaced quote. */
  private static boolean parse(
      ListLines lines, char separator, boolean quotes, List<ListRow> rows, ListMessages messages)
      throws IOException {
    DelimitedRows source = new DelimitedRows(lines.sampleAlone(), separator, quotes, messages);
    try {
      for (ListRow row; (row = source.next()) != null; ) {
        rows.add(row);
      }
      return true;
    } catch (InputException misplacedQuote) {
      return false;
    }
  }

  private static int score(List<ListRow> rows) {
    int score = 0;
    for (ListRow row : rows) {
      int best = 0;
      for (String cell : row.cells()) {
        CellKind kind = hasSeparator(cell) ? CellKind.TEXT : CellKind.of(cell.replace("\"", ""));
        boolean word =
            (!row.isComment() || row.isNumbered())
                && (kind == CellKind.PEPTIDE || kind == CellKind.WORD);
        best = Math.max(best, kind.isSure() ? 4 : word ? 1 : 0);
      }
      score += best;
    }
    return score;
  }

  /** The comma of {@code x(2,4)} separates nothing. */
  private static boolean hasSeparator(String cell) {
    int depth = 0;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (SEPARATORS.indexOf(c) >= 0 && (depth <= 0 || c == '\t')) {
        return true;
      }
    }
    return false;
  }

  /** Whether the cells are parted by tabs, or by nothing; only such a table can be padded. */
  boolean isTabbed() {
    return separator == '\t';
  }

  /** Whether this row is the last that was read, so that the lines go on right after it. */
  boolean isLatest(ListRow row) {
    return quotedRest == null && row.line() == lines.number();
  }

  @Override
  public @Nullable ListRow next() throws IOException {
    while (quotedRest == null) {
      String line = lines.next();
      if (line == null) {
        return null;
      }
      if (quotes && line.indexOf('"') >= 0) {
        quotedRest = new QuotedRows(line, lines, separator, messages);
      } else {
        ListRow row = split(line, separator, lines.number());
        if (row.filled() > 0) {
          return row;
        }
      }
    }
    return quotedRest.next();
  }

  private static ListRow split(String line, char separator, long number) {
    List<String> values = new ArrayList<>();
    int from = 0;
    for (int to; (to = line.indexOf(separator, from)) >= 0; from = to + 1) {
      values.add(line.substring(from, to));
    }
    values.add(line.substring(from));
    return row(values, separator, number);
  }

  /** Strips the values, and mends a range such as {@code x(2,4)} that a comma has split. */
  static ListRow row(List<String> values, char separator, long number) {
    for (int i = values.size() - 1; i >= 0; i--) {
      String cell = values.get(i).replace('\u00A0', ' ').strip();
      if (separator == ',' && i + 1 < values.size() && isSplitRange(cell, values.get(i + 1))) {
        cell += "," + values.remove(i + 1);
      }
      values.set(i, cell);
    }
    return new ListRow(number, values);
  }

  private static boolean isSplitRange(String before, String after) {
    int digits = LetterCounts.endOfDigits(after, 0);
    if (!after.startsWith(")", digits) && !after.startsWith("}", digits)) {
      return false;
    }
    int open = before.lastIndexOf(after.charAt(digits) == ')' ? '(' : '{');
    return open > 0 && LetterCounts.isDigits(before.substring(open + 1));
  }
}
