package dev.lodestone.seq.format.flat;

import dev.lodestone.seq.format.ByteRuns;
import org.jspecify.annotations.Nullable;

/** The keywords of the lines that matter. In both dialects, a line {@code //} ends an entry. */
enum Dialect {
  GENBANK("GenBank", "LOCUS", "ACCESSION", "VERSION", "ORIGIN"),
  EMBL("EMBL or UniProt text", "ID", "AC", "SV", "SQ");

  final String title;
  final String first;
  final String accessions;
  final String version;
  final String sequence;

  Dialect(String title, String first, String accessions, String version, String sequence) {
    this.title = title;
    this.first = first;
    this.accessions = accessions;
    this.version = version;
    this.sequence = sequence;
  }

  /** The dialect of the entry that a line begins, if it begins one. */
  static @Nullable Dialect beginning(byte[] text, int line, int to) {
    if (hasKeyword(GENBANK.first, text, line, to)) {
      return GENBANK;
    }
    return hasKeyword(EMBL.first, text, line, to) ? EMBL : null;
  }

  /** Whether a line begins with the whole word. */
  static boolean hasKeyword(String keyword, byte[] text, int line, int to) {
    int end = line + keyword.length();
    return ByteRuns.startsWith(keyword, text, line, to)
        && (end == to || ByteRuns.isBlank(text[end]) || ByteRuns.isLineEnd(text[end]));
  }
}
