package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.source.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads the patterns of {@code -p}, and the lists of {@code -f}: FASTA, lines or a table. */
public final class PatternLists {
  /** The most characters in one pattern. */
  public static final int MAX_PATTERN_LENGTH = 1_000_000;

  /** The most patterns in one list. */
  public static final int MAX_PATTERNS = 5_000_000;

  private PatternLists() {}

  /** Reads the patterns given as options. Each is named as it was typed. */
  public static List<NamedPattern> given(List<String> typed, ListOptions options, Warnings warnings)
      throws NotationException {
    List<NamedPattern> patterns = new ArrayList<>();
    Notation notation = new Notation(options.type(), Notation.hasCutMarks(typed), false);
    ListMessages messages = new ListMessages("");
    for (String text : typed) {
      Reading reading = notation.read(text);
      messages.warn(0, reading);
      // The parser passes over blanks, so rows can show them as they were typed.
      String searched = reading.text.equals(text.replace(" ", "")) ? text : reading.text;
      patterns.add(new NamedPattern(text, searched, 0, reading.nucleotidesOnly));
    }
    messages.deliverTo(warnings);
    return patterns;
  }

  /**
   * Reads every pattern of a list, in order, repeats included. The result is packed, and makes each
   * element when it is asked for.
   *
   * @throws InputException if the list is empty, damaged or can be read in two ways
   */
  public static List<NamedPattern> read(Source source, ListOptions options, Warnings warnings)
      throws IOException {
    ListLines lines = new ListLines(source);
    ListMessages messages = new ListMessages(source.name());
    PackedPatterns patterns = new PackedPatterns(source.name());
    if (FastaList.isFasta(lines, messages)) {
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
