package dev.lodestone.seq.pattern.list.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.lodestone.seq.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Checks what the reader of workbooks takes on trust: checksums, the unpacked size, and the numbers
 * of rows, columns and shared strings, by which it sizes its lists.
 */
final class WorkbookCheck {
  private static final long MAX_UNPACKED = 500_000_000;

  // Excel's own limits: 1,048,576 rows, and columns up to XFD.
  private static final int MAX_ROW = 1 << 20;
  private static final Pattern CELL_ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

  private final String file;
  private final XMLInputFactory parsers = new InputFactoryImpl();
  private long unpacked;

  /** How many shared strings each part has, by its name in small letters. */
  private final Map<String, Long> stringsByPart = new HashMap<>();

  private String stringsPart = "";
  private long highestSharedIndex = -1;
  private boolean styles;

  WorkbookCheck(String file) {
    this.file = file;
    parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  /** Returns false for a zip file that is no workbook, and throws if it is a faulty one. */
  boolean isSoundWorkbook(byte[] bytes) throws IOException {
    // The names of the parts are not packed, and so show even in a file that is cut short.
    String text = new String(bytes, ISO_8859_1);
    boolean named = file.toLowerCase(Locale.ROOT).endsWith(".xlsx");
    if (!(named || text.contains("xl/work")) || text.contains("xl/workbook.bin")) {
      return false;
    }
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      if (zip.getEntry("[Content_Types].xml") == null && !named) {
        // An archive that has a workbook among its files.
        return false;
      }
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      for (ZipArchiveEntry part : parts) {
        checkBytes(zip, part);
      }
      for (ZipArchiveEntry part : parts) {
        checkNumbers(zip, part);
      }
    }
    if (highestSharedIndex >= stringsByPart.getOrDefault(stringsPart, 0L)) {
      throw new IOException("a cell refers to a shared string that is not there");
    }
    return true;
  }

  /** Whether the workbook says how its numbers are shown. */
  boolean hasStyles() {
    return styles;
  }

  private void checkBytes(ZipFile zip, ZipArchiveEntry part) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[1 << 14];
    try (InputStream in = zip.getInputStream(part)) {
      for (int count; (count = in.read(buffer)) >= 0; ) {
        checksum.update(buffer, 0, count);
        unpacked += count;
        if (unpacked > MAX_UNPACKED) {
          throw new InputException(file, "unpacks to over 500 MB", "save the sheet as CSV");
        }
      }
    }
    if (checksum.getValue() != part.getCrc()) {
      throw new IOException("wrong checksum in " + part.getName());
    }
  }

  private void checkNumbers(ZipFile zip, ZipArchiveEntry part) throws IOException {
    try (InputStream in = zip.getInputStream(part)) {
      XMLStreamReader xml = parsers.createXMLStreamReader(in);
      String name = "/" + part.getName().toLowerCase(Locale.ROOT);
      boolean sharedCell = false;
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          sharedCell = checkElement(xml, name, sharedCell);
        }
      }
    } catch (XMLStreamException notXml) {
      // A picture, or damage at which the reader stops too if it needs this part.
    }
  }

  /** Takes and returns whether the present cell's value is the index of a shared string. */
  private boolean checkElement(XMLStreamReader xml, String part, boolean sharedCell)
      throws IOException, XMLStreamException {
    String place = xml.getAttributeValue(null, "r");
    switch (xml.getLocalName()) {
      case "si" -> stringsByPart.merge(part, 1L, Long::sum);
      case "Override" -> {
        String name = String.valueOf(xml.getAttributeValue(null, "PartName"));
        if (String.valueOf(xml.getAttributeValue(null, "ContentType")).contains("sharedStrings")) {
          stringsPart = name.toLowerCase(Locale.ROOT);
        }
      }
      case "styleSheet" -> styles = true;
      case "row" -> {
        if (place != null && Long.parseLong(place) > MAX_ROW) {
          throw new IOException("no such row: " + place);
        }
      }
      case "c" -> {
        if (place != null && !CELL_ADDRESS.matcher(place).matches()) {
          throw new IOException("no such cell: " + place);
        }
        return "s".equals(xml.getAttributeValue(null, "t"));
      }
      case "v" -> {
        String index = sharedCell ? sharedIndex(xml) : "";
        if (!index.isEmpty()) {
          highestSharedIndex = Math.max(highestSharedIndex, Long.parseLong(index));
        }
      }
      default -> {}
    }
    return sharedCell;
  }

  private static String sharedIndex(XMLStreamReader xml) throws IOException {
    try {
      return xml.getElementText();
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }
}
