package dev.lodestone.seq.pattern.list.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.seq.io.BlockInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** A sheet as the text that a spreadsheet would save, made cell by cell as it is read. */
final class SheetText extends BlockInputStream {
  /** How a workbook writes a character that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** A format with a day or a year, outside quotes and brackets. */
  private static final Pattern DATE_FORMAT =
      Pattern.compile("(?i)(\\[[^\\]]*\\])*+[^\"\\[\\\\]*?[dy].*");

  /** Spreadsheets show so many digits. */
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  private final String file;
  private final Sheet sheet;
  private final char separator;
  private @Nullable Iterator<Row> rows;
  private @Nullable Row row;
  private int column;
  private int line = 1;
  private byte[] piece = {};
  private int position;

  SheetText(String file, Sheet sheet, char separator) {
    this.file = file;
    this.sheet = sheet;
    this.separator = separator;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    while (position == piece.length) {
      String next;
      try {
        next = nextPiece();
      } catch (IOException | RuntimeException e) {
        throw Workbook.damaged(file, "sheet '" + sheet.getName() + "', from row " + line + ",", e);
      }
      if (next == null) {
        return -1;
      }
      piece = next.getBytes(UTF_8);
      position = 0;
    }
    int count = Math.min(length, piece.length - position);
    System.arraycopy(piece, position, bytes, offset, count);
    position += count;
    return count;
  }

  /** The next cell with the separators before it, some line ends, or null after the last row. */
  private @Nullable String nextPiece() throws IOException {
    if (rows == null) {
      rows = sheet.openStream().iterator();
    }
    if (row == null) {
      if (!rows.hasNext()) {
        return null;
      }
      row = rows.next();
      column = 0;
      int leftOut = Math.max(0, row.getRowNum() - line);
      line += leftOut;
      return "\n".repeat(leftOut);
    }
    // A cell may be there for its colour alone, so separators wait for one with text.
    for (int at = column; at < row.getCellCount(); at++) {
      Cell cell = row.getCell(at);
      String text = cell == null ? "" : text(cell);
      if (!text.isEmpty()) {
        String separators = String.valueOf(separator).repeat(at - Math.max(0, column - 1));
        column = at + 1;
        return separators + quotedIfNeeded(text);
      }
    }
    row = null;
    line++;
    return "\n";
  }

  private String quotedIfNeeded(String text) {
    boolean plain = text.indexOf(separator) < 0 && text.indexOf('"') < 0;
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  private static String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      return shown(cell, number.round(SHOWN_DIGITS).stripTrailingZeros());
    }
    if (cell.getValue() instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    String text = cell.getText();
    if (text.contains("_x")) {
      text = ESCAPE.matcher(text).replaceAll(code -> unescaped(code.group(1)));
    }
    return text.replace('\r', ' ').replace('\n', ' ');
  }

  private static String unescaped(String digits) {
    return Matcher.quoteReplacement(Character.toString(Integer.parseInt(digits, 16)));
  }

  /** Numbers matter only as names: 007 keeps its zeros, and a date does not become a number. */
  private static String shown(Cell cell, BigDecimal number) {
    if (Math.abs((long) number.scale()) > SHOWN_DIGITS.getPrecision()) {
      return number.toString();
    }
    String format = cell.getDataFormatString();
    String plain = number.toPlainString();
    if (format == null || number.signum() < 0) {
      return plain;
    }
    if (DATE_FORMAT.matcher(format).matches()) {
      return cell.asDate().toLocalDate().toString();
    }
    boolean padded = format.matches("0+") && number.scale() <= 0;
    return "0".repeat(padded ? Math.max(0, format.length() - plain.length()) : 0) + plain;
  }
}
