package dev.lodestone.seq.pattern.list;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rows of a text file whose cells may be quoted, from one of its lines on. */
final class QuotedRows implements RowSource {
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final ListMessages messages;
  private final char separator;
  private final long firstLine;

  /** Begins with the line that was last taken from the lines. */
  QuotedRows(String line, ListLines lines, char separator, ListMessages messages)
      throws IOException {
    this.messages = messages;
    this.separator = separator;
    firstLine = lines.number();
    parser =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get()
            .parse(new JoinedLines(line, lines));
    records = parser.iterator();
  }

  @Override
  public @Nullable ListRow next() throws IOException {
    long line = 0;
    try {
      while (true) {
        line = firstLine + parser.getCurrentLineNumber();
        if (!records.hasNext()) {
          return null;
        }
        ListRow row =
            DelimitedRows.row(
                new ArrayList<>(Arrays.asList(records.next().values())), separator, line);
        if (row.filled() > 0) {
          return row;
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
    private String line;

    /** In the line; its length stands for the line end, and one more for nothing left. */
    private int position;

    JoinedLines(String first, ListLines lines) {
      this.line = first;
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
