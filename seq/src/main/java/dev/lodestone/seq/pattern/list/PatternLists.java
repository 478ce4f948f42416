package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.source.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads the file given to {@code -f}: FASTA, one pattern a line, or a table. */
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
    for (String text : typed) {
      patterns.add(new NamedPattern(text, text));
    }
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
    String column =
        options.patternColumns().isEmpty() ? null : String.join(",", options.patternColumns());
    Lines lines = new Lines(source);
    PackedPatterns patterns = new PackedPatterns(source.name());
    if (FastaList.isFasta(lines)) {
      FastaList.read(lines, patterns, warnings);
    } else {
      TableList.read(lines, column, patterns, warnings);
    }
    if (patterns.isEmpty()) {
      throw lines.fault(0, "holds no patterns", "give FASTA, a table, or one pattern a line");
    }
    if (lines.firstLegacyLine() > 0 && patterns.hasNonAsciiName()) {
      warnings.warn(
          source.name()
              + ": line "
              + lines.firstLegacyLine()
              + ": not UTF-8, so names were read as Windows-1252; if they look wrong, save the"
              + " list as UTF-8");
    }
    return patterns;
  }
}
