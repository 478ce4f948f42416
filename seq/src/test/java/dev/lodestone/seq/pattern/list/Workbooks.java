package dev.lodestone.seq.pattern.list;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small .xlsx files, laid out as Excel does. */
final class Workbooks {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  /** Style 1 pads a number to three digits, and style 2 shows a date. */
  private static final String STYLES =
      "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts><cellXfs>"
          + "<xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='16'/></cellXfs></styleSheet>";

  private final Map<String, String> parts = new LinkedHashMap<>();
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder relationships = new StringBuilder();
  private final StringBuilder strings = new StringBuilder();
  private int stringCount;

  /** Adds a sheet from a list that is written as {@link ListReading} explains, with tabs. */
  Workbooks sheet(String name, String list) {
    StringBuilder xml = new StringBuilder();
    String[] rows = ListReading.text(list).split("\n", -1);
    for (int row = 1; row <= rows.length; row++) {
      StringBuilder cells = new StringBuilder();
      char column = 'A';
      for (String cell : rows[row - 1].split("\t", -1)) {
        if (!cell.isEmpty()) {
          cells.append("<c r='%s%d' t='s'><v>%d</v></c>".formatted(column, row, stringCount++));
          strings.append("<si><t>").append(cell.replace("<", "&lt;")).append("</t></si>");
        }
        column++;
      }
      xml.append(cells.isEmpty() ? "" : "<row r='" + row + "'>" + cells + "</row>");
    }
    return sheetOfXml(name, xml.toString());
  }

  /** Adds a sheet with these rows. One whose name begins with a dot is hidden. */
  Workbooks sheetOfXml(String name, String rows) {
    String part = "worksheets/sheet" + parts.size() + ".xml";
    String state = name.startsWith(".") ? "hidden" : "visible";
    sheets.append("<sheet name='%s' state='%s' r:id='%s'/>".formatted(name, state, part));
    relationships.append("<Relationship Id='%s' Target='%s'/>".formatted(part, part));
    parts.put("xl/" + part, "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    return this;
  }

  byte[] bytes() throws IOException {
    Map<String, String> all = new LinkedHashMap<>();
    all.put(
        "[Content_Types].xml",
        "<Types>"
            + override("workbook", "sheet.main")
            + override("sharedStrings", "sharedStrings")
            + override("styles", "styles")
            + "</Types>");
    all.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
            + ("<sheets>" + sheets + "</sheets></workbook>"));
    all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relationships + "</Relationships>");
    all.put("xl/sharedStrings.xml", "<sst>" + strings + "</sst>");
    all.put("xl/styles.xml", STYLES);
    all.putAll(parts);
    return zip(all);
  }

  private static String override(String part, String type) {
    return "<Override PartName='/xl/%s.xml' ContentType='%s%s+xml'/>".formatted(part, TYPE, type);
  }

  static byte[] zip(Map<String, String> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
