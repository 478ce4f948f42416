package dev.lodestone.seq.io.source;

import dev.lodestone.seq.io.InputException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Knows the formats that people mistake for FASTA or for a plain table, and how to convert them.
 */
final class ForeignFormats {
  private static final String FROM_WORD = "save it as plain text (.txt)";
  private static final String FROM_EXCEL = "save the sheet as CSV or tab-delimited text";
  private static final String FROM_FLAT_FILE = "convert it with 'seqret FILE out.fa' (EMBOSS)";
  private static final int SAM_FIELDS = 11;
  private static final int TAR_MAGIC_OFFSET = 257;

  private record ForeignFormat(String description, String remedy) {}

  private ForeignFormats() {}

  /** The error for an input whose first bytes, one char each, show a foreign format. */
  static @Nullable InputException refusal(String name, String head) {
    if (head.startsWith(">")) {
      return null;
    }
    ForeignFormat format = bySignature(name.toLowerCase(Locale.ROOT), head);
    if (format == null) {
      format = webPage(head);
    }
    return format == null
        ? null
        : new InputException(
            name, "is " + format.description + ", which Lodestone does not read", format.remedy);
  }

  /** The error for a pattern list whose first bytes show a file that can only be searched. */
  static @Nullable InputException refusalAsList(String name, String head) {
    ForeignFormat format = head.startsWith(">") ? null : searchedOnly(head);
    return format == null
        ? null
        : new InputException(
            name,
            "is " + format.description + ", which can be searched but is no pattern list",
            "name it as an input, or " + format.remedy);
  }

  private static @Nullable ForeignFormat searchedOnly(String head) {
    if (head.startsWith("C'A\32") || head.startsWith("\32A'C")) {
      return new ForeignFormat("a 2bit file", "convert it with 'twoBitToFa FILE out.fa' (UCSC)");
    }
    String[] lines = head.replace('\r', '\n').split("\n", -1);
    if (head.startsWith("BAM\1") || isSam(lines[0])) {
      return new ForeignFormat(
          "a SAM or BAM file", "convert it with 'samtools fasta FILE > out.fa'");
    }
    for (String line : lines) {
      if (line.startsWith(">") || line.startsWith("@")) {
        break;
      }
      // A table may have a column LOCUS or ID, so the keyword alone proves nothing.
      if (line.startsWith("LOCUS ")
          && (line.contains(" bp") || line.contains(" aa") || head.contains("\nORIGIN"))) {
        return new ForeignFormat("a GenBank file", FROM_FLAT_FILE);
      }
      if (line.startsWith("ID   ")
          && (line.contains(" BP.") || line.contains(" AA.") || head.contains("\nSQ   "))) {
        return new ForeignFormat("an EMBL or UniProt flat file", FROM_FLAT_FILE);
      }
    }
    return null;
  }

  private static boolean isSam(String line) {
    for (String start : List.of("@HD\t", "@SQ\t", "@RG\t", "@PG\t")) {
      if (line.startsWith(start) && line.startsWith(":", start.length() + 2)) {
        return true;
      }
    }
    String[] fields = line.split("\t", -1);
    // The qualities of a long read may lie beyond the preview.
    return fields.length >= SAM_FIELDS - 1
        && fields[1].matches("\\d+")
        && fields[3].matches("\\d+")
        && fields[5].matches("\\*|\\d[\\dMIDNSHP=X]*[MIDNSHP=X]");
  }

  private static @Nullable ForeignFormat bySignature(String name, String head) {
    if (head.startsWith("CRAM") && head.length() > 4 && head.charAt(4) < '\t') {
      return new ForeignFormat("a CRAM file", "convert it with 'samtools fastq FILE > out.fq'");
    }
    if (head.startsWith("\t\0\0\0\16SnapGene")) {
      return new ForeignFormat("a SnapGene file", "export it as GenBank or FASTA");
    }
    if (head.startsWith("ABIF\0")) {
      return new ForeignFormat("an ABI trace", FROM_FLAT_FILE);
    }
    if (head.startsWith("{\\rtf")) {
      return new ForeignFormat("a rich-text (RTF) document from Word or TextEdit", FROM_WORD);
    }
    if (head.startsWith("%PDF-")) {
      return new ForeignFormat("a PDF document", "copy the sequences into a plain text file");
    }
    if (head.startsWith("ustar", TAR_MAGIC_OFFSET) && head.indexOf(0) >= 0) {
      return new ForeignFormat("a tar archive", "unpack it with 'tar -xf FILE'");
    }
    boolean zip = head.startsWith("PK\3\4");
    return zip || head.startsWith("\320\317\21\340") ? container(name, head, zip) : null;
  }

  /** Office files are zip archives or, before 2007, compound files. */
  private static ForeignFormat container(String name, String head, boolean zip) {
    if (head.contains("word/") || name.endsWith(".docx") || name.endsWith(".doc")) {
      return new ForeignFormat("a Word document", FROM_WORD);
    }
    if (head.contains("xl/work") || name.endsWith(".xlsx") || name.endsWith(".xls")) {
      return new ForeignFormat("an Excel workbook", FROM_EXCEL);
    }
    if (!zip || head.contains("[Content_Types].xml") || head.contains("opendocument")) {
      return new ForeignFormat(
          "a Word, Excel or other office file", "save it as plain text or CSV");
    }
    return new ForeignFormat("a zip archive", "unpack it with 'unzip FILE'");
  }

  private static @Nullable ForeignFormat webPage(String head) {
    String start = head.stripLeading().toLowerCase(Locale.ROOT);
    if (start.startsWith("<!doctype html") || start.startsWith("<html")) {
      return new ForeignFormat("a web page (HTML)", "download the sequence file itself");
    }
    return null;
  }
}
