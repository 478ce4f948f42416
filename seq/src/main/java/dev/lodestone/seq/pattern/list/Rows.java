package dev.lodestone.seq.pattern.list;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rows of a table that are not empty. */
final class Rows {
  private static final Pattern TWO_PARTS = Pattern.compile("(\\S+) +(\\S.*)");

  /** The rows of some text, up to a misplaced quote if it is not well formed. */
  record Sample(List<Row> rows, boolean wellFormed) {}

  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private long line;

  private Rows(Reader text, Dialect dialect) throws IOException {
    parser =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(dialect.delimiter())
            .setQuote(dialect.quotes() ? Character.valueOf('"') : null)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get()
            .parse(text);
    records = parser.iterator();
  }

  static Rows of(Lines lines, Dialect dialect) throws IOException {
    return new Rows(new Text(lines), dialect);
  }

  static Sample sample(String text, Dialect dialect) throws IOException {
    Rows all = new Rows(new StringReader(text), dialect);
    List<Row> rows = new ArrayList<>();
    try {
      for (Row row; (row = all.next()) != null; ) {
        rows.add(row);
      }
      return new Sample(rows, true);
    } catch (CSVException e) {
      return new Sample(rows, false);
    }
  }

  /** The line on which the row last asked for begins. */
  long line() {
    return line;
  }

  /** The next row, or null. Throws {@link CSVException} at a misplaced quote. */
  @Nullable Row next() throws IOException {
    try {
      while (true) {
        line = parser.getCurrentLineNumber() + 1;
        if (!records.hasNext()) {
          return null;
        }
        List<String> cells = new ArrayList<>();
        for (String cell : records.next().values()) {
          cells.add(cell.replace('\u00A0', ' ').strip());
        }
        Row row = new Row(line, cells.size() == 1 ? splitAtSpace(cells.get(0)) : cells);
        if (row.filled() > 0) {
          return row;
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Parts {@code EcoRI GAATTC} into two cells, but not {@code GAA TTC}. */
  private static List<String> splitAtSpace(String text) {
    if (text.indexOf(' ') > 0 && !text.startsWith("#")) {
      Matcher parts = TWO_PARTS.matcher(text);
      if (parts.matches()) {
        String first = parts.group(1);
        String rest = parts.group(2);
        // 16S forward GATTAC
        if (Look.of(first) != Look.CERTAIN
            && parts.reset(rest).matches()
            && Heading.of(parts.group(1)) != Heading.NONE
            && !Look.isNucleotides(parts.group(1))
            && Look.of(parts.group(2)) == Look.CERTAIN) {
          return List.of(first + " " + parts.group(1), parts.group(2));
        }
        boolean nameLast = Look.of(first) == Look.CERTAIN && rest.indexOf(' ') < 0;
        if (isNamed(first, rest) || (nameLast && isNamed(rest, first))) {
          return List.of(first, rest);
        }
      }
    }
    return List.of(text);
  }

  /** Whether the second text is a sequence and the first cannot be more of it. */
  private static boolean isNamed(String name, String sequence) {
    Look look = Look.of(sequence);
    boolean upperCase = Look.isUpperCase(sequence);
    String residues = upperCase ? "[-A-Zx(),\\[\\]{}]*" : "[-a-z]*";
    return (look == Look.CERTAIN || (look == Look.LIKELY && upperCase))
        && !Oligo.bare(name).matches(residues + "|[ACGTUNacgtun]+|[35]\\W+")
        && Look.of(name) != Look.CERTAIN;
  }

  /** The lines joined again, for the parser. */
  private static final class Text extends Reader {
    private final Lines lines;
    private String line = "";
    private int position;

    Text(Lines lines) {
      this.lines = lines;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
      if (position == line.length()) {
        String next = lines.next();
        if (next == null) {
          return -1;
        }
        line = next + "\n";
        position = 0;
      }
      int count = Math.min(length, line.length() - position);
      line.getChars(position, position + count, chars, offset);
      position += count;
      return count;
    }

    @Override
    public void close() {}
  }
}
