package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.RawInput;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.pattern.list.xlsx.Workbook;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads the patterns of {@code -p}, and the lists of {@code -f}. */
public final class PatternLists {
  /** The most characters in one pattern. */
  public static final int MAX_PATTERN_LENGTH = 1_000_000;

  /** The most patterns in one list. */
  public static final int MAX_PATTERNS = 5_000_000;

  private static final byte[] ZIP = {'P', 'K', 3, 4};

  private PatternLists() {}

  /** Reads the patterns given as options. Each is named as it was typed. */
  public static List<NamedPattern> given(List<String> typed, ListOptions options, Warnings warnings)
      throws NotationException {
    List<NamedPattern> patterns = new ArrayList<>();
    Notation notation = Notation.of(options, options.type(), typed, false);
    ListMessages messages = new ListMessages("");
    for (String text : typed) {
      Reading reading = notation.read(text);
      messages.warn(0, reading);
      if (text.startsWith("^") && !reading.text.startsWith("^")) {
        messages.warn(
            0,
            "caret",
            "the ^ of "
                + Reading.quote(text)
                + " is read as a cut, as other patterns have cuts; for the start of the record, write <");
      }
      // The parser passes over blanks, so rows can show them as they were typed.
      String searched = reading.text.equals(text.replace(" ", "")) ? text : reading.text;
      String name = options.regex() ? searched : text;
      patterns.add(new NamedPattern(name, searched, 0, reading.nucleotidesOnly));
    }
    messages.deliverTo(warnings);
    return patterns;
  }

  /**
   * Reads every pattern of a list, in order, repeats included. The result is packed, and makes each
   * element when it is asked for. The input is closed.
   *
   * @throws InputException if the list is empty, damaged or can be read in two ways
   */
  public static List<NamedPattern> read(
      RawInput raw, int threads, ListOptions options, Warnings warnings) throws IOException {
    try (Source unpacked = Source.ofBytes(raw, true, threads, warnings)) {
      PushbackInputStream peeked = new PushbackInputStream(unpacked.stream(), ZIP.length);
      byte[] start = peeked.readNBytes(ZIP.length);
      peeked.unread(start);
      InputStream in = peeked;
      if (Arrays.equals(start, ZIP)) {
        byte[] bytes = in.readNBytes(Workbook.MAX_SIZE + 1);
        Workbook workbook = Workbook.open(raw.name(), bytes);
        if (workbook != null) {
          return new WorkbookList(raw.name(), workbook, options).read(warnings);
        }
        in = new ByteArrayInputStream(bytes);
      }
      return readText(new RawInput(raw.name(), in), options, warnings);
    }
  }

  private static List<NamedPattern> readText(RawInput raw, ListOptions options, Warnings warnings)
      throws IOException {
    // Opening it refuses other formats by name.
    try (Source text = Source.ofPatternList(raw, 1, warnings)) {
      if (options.sheet() != null) {
        throw new InputException(raw.name(), "is no Excel workbook", "leave out --sheet");
      }
      return read(new ListLines(raw.name(), text.stream()), options, warnings);
    }
  }

  static List<NamedPattern> read(ListLines lines, ListOptions options, Warnings warnings)
      throws IOException {
    ListMessages messages = new ListMessages(lines.name());
    PackedPatterns patterns = new PackedPatterns(lines.name());
    if (PrositeList.isProsite(lines.sample())) {
      PrositeList.read(lines, options, patterns, messages);
    } else if (FastaList.isFasta(lines, messages)) {
      FastaList.read(lines, options, patterns, messages);
    } else {
      TableList.read(lines, options, patterns, messages);
    }
    if (patterns.isEmpty()) {
      throw messages.fault(0, "holds no patterns", "give FASTA, a table, or one pattern a line");
    }
    if (lines.firstLegacyLine() > 0 && patterns.hasNonAsciiName()) {
      messages.warn(
          lines.firstLegacyLine(),
          "encoding",
          "not UTF-8, so names were read as Windows-1252; if they look wrong, save the list as UTF-8");
    }
    messages.deliverTo(warnings);
    return patterns;
  }
}
