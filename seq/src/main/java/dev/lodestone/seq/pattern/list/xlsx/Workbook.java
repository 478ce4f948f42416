package dev.lodestone.seq.pattern.list.xlsx;

import dev.lodestone.seq.io.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An .xlsx file, held packed in memory. A sheet is unpacked as it is read. */
public final class Workbook {
  /** The most bytes in a file. A sheet's million rows of guides take a third of this. */
  public static final int MAX_SIZE = 200_000_000;

  private final String file;
  private final List<Sheet> sheets;

  private Workbook(String file, List<Sheet> sheets) {
    this.file = file;
    this.sheets = sheets;
  }

  /**
   * Opens a zip file, or returns null if it is of another kind.
   *
   * @param bytes the file, or more than {@link #MAX_SIZE} bytes of it
   * @throws InputException if it is a workbook that is damaged or too large
   */
  public static @Nullable Workbook open(String file, byte[] bytes) throws InputException {
    if (bytes.length > MAX_SIZE) {
      throw new InputException(file, "is a zip file of over 200 MB", "give the list as CSV");
    }
    WorkbookCheck check = new WorkbookCheck(file);
    try {
      if (!check.isSoundWorkbook(bytes)) {
        return null;
      }
      ReadingOptions options = new ReadingOptions(check.hasStyles(), false);
      List<Sheet> sheets =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), options).getSheets().toList();
      if (sheets.isEmpty() || sheets.stream().anyMatch(sheet -> sheet.getName() == null)) {
        throw new IOException("no named sheets");
      }
      return new Workbook(file, sheets);
    } catch (InputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      throw damaged(file, "the workbook", e);
    }
  }

  /** The reader reports damage with unchecked exceptions of many kinds, and in its own words. */
  static InputException damaged(String file, String part, Exception cause) {
    return new InputException(
        file,
        part + " is damaged, cut short or in a form that cannot be read",
        "copy the file again, or save it as .xlsx or CSV",
        cause);
  }

  public List<String> sheetNames() {
    return sheets.stream().map(Sheet::getName).toList();
  }

  public boolean isHidden(int sheet) {
    return sheets.get(sheet).getVisibility() != SheetVisibility.VISIBLE;
  }

  /** A sheet as delimited text in UTF-8, in which each line has the number of its row. */
  public InputStream text(int sheet, char separator) {
    return new SheetText(file, sheets.get(sheet), separator);
  }
}
