package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import java.io.IOException;
import java.util.List;

/** A list in FASTA: each header names the pattern below it. */
final class FastaList {
  private final Lines lines;
  private final PackedPatterns patterns;
  private final StringBuilder typed = new StringBuilder();
  private String name = "";
  private long headerLine;

  private FastaList(Lines lines, PackedPatterns patterns) {
    this.lines = lines;
    this.patterns = patterns;
  }

  static boolean isFasta(Lines lines) throws InputException {
    List<String> sample = lines.sample();
    if (sample.size() > 2 && sample.get(0).startsWith("@") && sample.get(2).startsWith("+")) {
      throw lines.fault(0, "is FASTQ, not a list of patterns", "convert it with 'seqkit fq2fa'");
    }
    for (String line : sample) {
      if (line.stripLeading().startsWith(">")) {
        return true;
      }
    }
    return false;
  }

  static void read(Lines lines, PackedPatterns patterns, Warnings warnings) throws IOException {
    FastaList list = new FastaList(lines, patterns);
    for (String line; (line = lines.next()) != null; ) {
      list.accept(line.strip(), warnings);
    }
    list.finishEntry();
  }

  private void accept(String line, Warnings warnings) throws InputException {
    char first = line.isEmpty() ? '#' : line.charAt(0);
    if (first == '#' || first == ';') {
      return;
    }
    if (first == '>') {
      finishEntry();
      name = line.substring(1).strip();
      headerLine = lines.number();
    } else if (headerLine == 0) {
      skipPreamble(line, warnings);
    } else if (line.indexOf('>') > 0 && !line.endsWith(">") && !line.endsWith(">.")) {
      throw lines.fault(
          lines.number(),
          "a '>' stands inside a sequence line, as when files are joined without a newline",
          "begin a new line before it");
    } else {
      // A GenBank-style line begins with its position.
      typed.append(first <= '9' ? line.replaceFirst("^\\d+\\s+(?=[A-Za-z])", "") : line);
      patterns.checkLength(typed.length() / 2, headerLine);
    }
  }

  private void skipPreamble(String line, Warnings warnings) throws InputException {
    for (String part : line.split("[\t,;]", -1)) {
      if (Look.of(part) == Look.CERTAIN) {
        throw lines.fault(
            lines.number(),
            Oligo.quote(part) + " stands above the first FASTA header",
            "give it a header, or use no line that begins with '>'");
      }
    }
    warnings.warn(
        lines.remark(lines.number(), "skipped " + Oligo.quote(line) + " above the first header"));
  }

  private void finishEntry() throws InputException {
    if (headerLine == 0) {
      return;
    }
    String text = Oligo.pattern(typed.toString(), lines, headerLine);
    if (text.isEmpty()) {
      throw lines.fault(
          headerLine,
          Oligo.quote(name) + " has no sequence",
          "put one on the next line, or remove the header");
    }
    patterns.add(name, text, headerLine);
    typed.setLength(0);
  }
}
