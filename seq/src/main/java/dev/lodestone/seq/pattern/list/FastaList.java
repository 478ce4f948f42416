package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.io.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A list in FASTA: each header names the pattern below it. */
final class FastaList {
  /** How the pattern files of EMBOSS give one pattern its own limit. */
  private static final String OWN_MISMATCHES = "<mismatch=";

  private final ListLines lines;
  private final ListOptions options;
  private final PackedPatterns patterns;
  private final ListMessages messages;
  private final Notation notation;

  /** Whether the patterns are so short that NA and ND may be among them. */
  private final boolean shortPatterns;

  private final StringBuilder typed = new StringBuilder();
  private String name = "";
  private long headerLine;

  private FastaList(
      ListLines lines, ListOptions options, PackedPatterns patterns, ListMessages messages) {
    this.lines = lines;
    this.options = options;
    this.patterns = patterns;
    this.messages = messages;
    List<String> sequences = new ArrayList<>();
    long letters = 0;
    for (String line : lines.sample()) {
      if (!line.isBlank() && ">#;".indexOf(line.stripLeading().charAt(0)) < 0) {
        sequences.add(line.strip());
        letters += line.length();
      }
    }
    notation = Notation.of(options, options.type(), sequences, false);
    shortPatterns = letters <= (long) TableList.SHORT_PATTERN * sequences.size();
  }

  static boolean isFasta(ListLines lines, ListMessages messages) throws InputException {
    List<String> sample = lines.sample();
    if (sample.size() > 2 && sample.get(0).startsWith("@") && sample.get(2).startsWith("+")) {
      throw messages.fault(0, "is FASTQ, not a list of patterns", "convert it with 'seqkit fq2fa'");
    }
    for (String line : sample) {
      if (line.stripLeading().startsWith(">")) {
        return true;
      }
    }
    return false;
  }

  static void read(
      ListLines lines, ListOptions options, PackedPatterns patterns, ListMessages messages)
      throws IOException {
    FastaList list = new FastaList(lines, options, patterns, messages);
    for (String line; (line = lines.next()) != null; ) {
      list.accept(line.strip());
    }
    list.finishEntry();
  }

  private void accept(String line) throws InputException {
    char first = line.isEmpty() ? '#' : line.charAt(0);
    if (first == '#' || first == ';') {
      return;
    }
    if (first == '>') {
      finishEntry();
      name = line.substring(1).strip();
      headerLine = lines.number();
      if (name.endsWith(">")) {
        checkOwnMismatches();
      }
    } else if (headerLine == 0) {
      skipPreamble(line);
    } else if (hasHeaderInside(line)) {
      throw messages.fault(
          lines.number(),
          "a '>' stands inside a sequence line, as when files are joined without a newline",
          "begin a new line before it");
    } else {
      // A GenBank-style line begins with its position.
      int digits = LetterCounts.endOfDigits(line, 0);
      boolean numbered = digits > 0 && digits < line.length() && line.charAt(digits) <= ' ';
      typed.append(numbered ? line.substring(digits).strip() : line);
      patterns.checkLength(typed.length() / 2, headerLine);
    }
  }

  /** The sign is also an anchor, as in {@code KDEL>} and {@code F[G>]}, and names a group. */
  private boolean hasHeaderInside(String line) {
    int at = line.indexOf('>');
    return at > 0
        && !List.of(">", ">.", ">]", ">].").contains(line.substring(at))
        && !(options.regex() && line.lastIndexOf('<', at) >= 0);
  }

  private void checkOwnMismatches() {
    int at = name.lastIndexOf(OWN_MISMATCHES);
    String limit = at < 0 ? "" : name.substring(at + OWN_MISMATCHES.length(), name.length() - 1);
    if (LetterCounts.isDigits(limit) && !limit.equals(Integer.toString(options.maxMismatches()))) {
      messages.warn(
          headerLine,
          "mismatches",
          Reading.quote(name)
              + " has a mismatch limit of its own, which is not applied; set it for all patterns"
              + " with --max-mismatch "
              + limit);
    }
  }

  private void skipPreamble(String line) throws InputException {
    for (String part : line.replace('\t', ',').replace(';', ',').split(",", -1)) {
      if (CellKind.of(part.strip()).isSure()) {
        throw messages.fault(
            lines.number(),
            Reading.quote(part) + " stands above the first FASTA header",
            "give it a header, or use no line that begins with '>'");
      }
    }
    messages.warn(
        lines.number(), "title", "skipped " + Reading.quote(line) + " above the first header");
  }

  private void finishEntry() throws InputException {
    if (headerLine == 0) {
      return;
    }
    String text = typed.toString();
    Reading reading = messages.read(text, notation, headerLine);
    if (reading.text.isEmpty() || (!shortPatterns && CellKind.isPlaceholder(text))) {
      throw messages.fault(
          headerLine,
          Reading.quote(name) + " has no sequence",
          "put one on the next line, or remove the entry");
    }
    messages.warn(headerLine, reading);
    patterns.add(name, reading, headerLine, NamedPattern.Annotation.NONE);
    typed.setLength(0);
  }
}
