package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.io.InputException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rows of a text file. One pattern a line is a table of one column. */
final class DelimitedRows implements RowSource {
  /** Of separators that serve equally well, the first is the least likely to be mere text. */
  private static final String SEPARATORS = "\t;,|";

  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final ListMessages messages;
  private final char separator;

  private DelimitedRows(Reader text, char separator, boolean quotes, ListMessages messages)
      throws IOException {
    this.messages = messages;
    this.separator = separator;
    parser =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setQuote(quotes ? Character.valueOf('"') : null)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get()
            .parse(text);
    records = parser.iterator();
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
      boolean wellFormed = parse(text, separator, true, rows, messages);
      if (!wellFormed) {
        rows.clear();
        parse(text, separator, false, rows, messages);
      }
      int score = 2 * score(rows) + (wellFormed ? 1 : 0);
      if (score > bestScore) {
        bestScore = score;
        best = separator;
        // A stray quote is plain text between tabs, but damage in CSV.
        quotes = wellFormed || separator != '\t';
      }
    }
    return new DelimitedRows(new JoinedLines(lines), best, quotes, messages);
  }

  /** Adds the text's rows, and returns false if it had to stop at a misplaced quote. */
  private static boolean parse(
      String text, char separator, boolean quotes, List<ListRow> rows, ListMessages messages)
      throws IOException {
    DelimitedRows source = new DelimitedRows(new StringReader(text), separator, quotes, messages);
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

  @Override
  public @Nullable ListRow next() throws IOException {
    long line = 0;
    try {
      while (true) {
        line = parser.getCurrentLineNumber() + 1;
        if (!records.hasNext()) {
          return null;
        }
        String[] values = records.next().values();
        List<String> cells = new ArrayList<>(values.length);
        boolean filled = false;
        for (String value : values) {
          String cell = value.replace('\u00A0', ' ').strip();
          cells.add(cell);
          filled |= !cell.isEmpty();
        }
        if (filled) {
          return new ListRow(line, cells);
        }
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw messages.fault(
            line,
            "a quoted cell is not closed, or text follows its closing quote",
            "quote the whole cell and double the quotes in it");
      }
      throw e.getCause();
    }
  }

  /** The lines joined again, for the parser. */
  private static final class JoinedLines extends Reader {
    private final ListLines lines;
    private String line = "";

    /** In the line; its length stands for the line end, and one more for nothing left. */
    private int position = 1;

    JoinedLines(ListLines lines) {
      this.lines = lines;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
      if (position > line.length()) {
        String next = lines.next();
        if (next == null) {
          return -1;
        }
        line = next;
        position = 0;
      }
      int count = Math.min(length, line.length() - position);
      line.getChars(position, position + count, chars, offset);
      if (count < length) {
        chars[offset + count++] = '\n';
      }
      position += count;
      return count;
    }

    @Override
    public void close() {}
  }
}
