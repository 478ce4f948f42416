package dev.lodestone.seq.pattern;

import dev.lodestone.seq.parse.SeqType;
import dev.lodestone.seq.pattern.list.ListOptions;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The options that decide what a hit is.
 *
 * @param type null to detect it for each file
 * @param countsMismatches whether {@code max-mismatch} was given, even as 0
 */
public record Settings(
    List<String> patterns,
    List<String> patternFiles,
    List<String> patternColumns,
    @Nullable String nameColumn,
    @Nullable SeqType type,
    int maxMismatches,
    boolean countsMismatches,
    boolean onlyPositiveStrand,
    boolean circular,
    boolean nonGreedy,
    boolean mergePalindromes,
    boolean literal,
    boolean caseSensitive,
    boolean il)
    implements Serializable {

  /** The long names of the options that {@link #of} reads. */
  public static final List<String> NAMES =
      List.of(
          "pattern",
          "pattern-file",
          "pattern-column",
          "name-column",
          "seq-type",
          "max-mismatch",
          "only-positive-strand",
          "circular",
          "non-greedy",
          "merge-palindromes",
          "literal",
          "case-sensitive",
          "il");

  /**
   * Reads the values given for each long name. A flag's value is {@code true} or {@code false}.
   *
   * @throws SettingsException if they cannot be followed
   */
  public static Settings of(Map<String, List<String>> options) {
    List<String> patterns = split(options.getOrDefault("pattern", List.of()));
    List<String> files = List.copyOf(options.getOrDefault("pattern-file", List.of()));
    if (patterns.isEmpty() && files.isEmpty()) {
      throw new SettingsException(
          "no pattern given; add -p/--pattern GAATTC or -f/--pattern-file FILE");
    }
    List<String> columns = List.copyOf(options.getOrDefault("pattern-column", List.of()));
    String nameColumn = single(options, "name-column");
    if (files.isEmpty() && (!columns.isEmpty() || nameColumn != null)) {
      String option = columns.isEmpty() ? "--name-column" : "--pattern-column";
      throw new SettingsException(option + " needs a table; add -f/--pattern-file FILE");
    }
    String mismatches = single(options, "max-mismatch");
    return new Settings(
        patterns,
        files,
        columns,
        nameColumn,
        type(single(options, "seq-type")),
        mismatches == null ? 0 : mismatches(mismatches),
        mismatches != null,
        flag(options, "only-positive-strand"),
        flag(options, "circular"),
        flag(options, "non-greedy"),
        flag(options, "merge-palindromes"),
        flag(options, "literal"),
        flag(options, "case-sensitive"),
        flag(options, "il"));
  }

  /** What the reader of {@code -p} and {@code -f} must know. */
  public ListOptions listOptions() {
    return new ListOptions(patternColumns, nameColumn, type, maxMismatches);
  }

  /** Splits at commas, but not within brackets, so that {@code x(2,4)} is refused as a whole. */
  private static List<String> split(List<String> values) {
    Set<String> patterns = new LinkedHashSet<>();
    for (String value : values) {
      int from = 0;
      boolean inBrackets = false;
      for (int at = 0; at <= value.length(); at++) {
        if (at == value.length() || (value.charAt(at) == ',' && !inBrackets)) {
          patterns.add(value.substring(from, at).strip());
          from = at + 1;
        } else if ("([{)]}".indexOf(value.charAt(at)) >= 0) {
          inBrackets = "([{".indexOf(value.charAt(at)) >= 0;
        }
      }
    }
    if (patterns.contains("")) {
      throw new SettingsException("empty pattern in -p/--pattern; give letters, as in -p GAATTC");
    }
    return List.copyOf(patterns);
  }

  private static @Nullable String single(Map<String, List<String>> options, String name) {
    List<String> values = options.getOrDefault(name, List.of());
    if (values.size() > 1) {
      throw new SettingsException("--" + name + " is given more than once; give it once");
    }
    return values.isEmpty() ? null : values.get(0);
  }

  private static boolean flag(Map<String, List<String>> options, String name) {
    String value = single(options, name);
    if (value == null || value.equalsIgnoreCase("false")) {
      return false;
    }
    if (!value.equalsIgnoreCase("true")) {
      throw new SettingsException("--" + name + " cannot be '" + value + "'; give true or false");
    }
    return true;
  }

  private static @Nullable SeqType type(@Nullable String value) {
    return switch (value == null ? "auto" : value.toLowerCase(Locale.ROOT)) {
      case "auto" -> null;
      case "dna" -> SeqType.DNA;
      case "rna" -> SeqType.RNA;
      case "protein" -> SeqType.PROTEIN;
      default ->
          throw new SettingsException(
              "-t/--seq-type cannot be '" + value + "'; choose from auto, dna, rna, protein");
    };
  }

  private static int mismatches(String value) {
    NumberFormatException cause = null;
    try {
      int number = Integer.parseInt(value);
      if (number >= 0) {
        return number;
      }
    } catch (NumberFormatException e) {
      cause = e;
    }
    throw new SettingsException(
        "-m/--max-mismatch cannot be '"
            + value
            + "'; give a whole number from 0, below the pattern's length",
        cause);
  }
}
