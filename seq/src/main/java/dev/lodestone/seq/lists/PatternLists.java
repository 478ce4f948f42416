package dev.lodestone.seq.lists;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.source.Source;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the file given to {@code -f}: FASTA, one pattern a line, or a table. */
public final class PatternLists {
  /** The most characters in one pattern. */
  public static final int MAX_PATTERN_LENGTH = 1_000_000;

  /** The most patterns in one list. */
  public static final int MAX_PATTERNS = 5_000_000;

  private PatternLists() {}

  /**
   * Reads every pattern of a list, in order, repeats included. The result is packed, and makes each
   * element when it is asked for.
   *
   * @param column the value of {@code --pattern-column}: a table's heading, or a number from 1
   * @throws InputException if the list is empty, damaged or can be read in two ways
   */
  public static List<NamedPattern> read(Source source, @Nullable String column, Warnings warnings)
      throws IOException {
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
