package dev.lodestone.seq.search;

import dev.lodestone.seq.SeqType;
import dev.lodestone.seq.SequenceSearch;
import dev.lodestone.seq.pattern.Region;
import dev.lodestone.seq.pattern.SettingsException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The options that say what to look for. Each is declared here once: the command makes its flags,
 * help and completion from this list, Spark takes the long names, and both hand the text of a value
 * to {@link #apply}, which calls the typed method of the library's builder.
 */
public enum SearchOption {
  PATTERN("p", "pattern", "PATTERN", "pattern", "what to find; repeat it, or list with commas"),
  PATTERN_FILE(
      "f",
      "pattern-file",
      "FILE",
      "patternFile",
      "patterns as FASTA, one a line, TSV, CSV or .xlsx"),
  PATTERN_COLUMN(
      "",
      "pattern-column",
      "COLUMNS",
      "patternColumn",
      "the table's sequence columns: headings or numbers"),
  NAME_COLUMN(
      "", "name-column", "COLUMN", "nameColumn", "the table's name column: heading or number"),
  SHEET("", "sheet", "SHEET", "sheet", "the workbook's sheet: name or number"),
  SEQ_TYPE("t", "seq-type", "TYPE", "seqType", "what the files hold; auto by default"),
  ONLY_POSITIVE_STRAND(
      "P", "only-positive-strand", "", "onlyPositiveStrand", "leave out the minus strand"),
  MAX_MISMATCH("m", "max-mismatch", "K", "maxMismatches", "allow up to K substitutions"),
  MAX_EDITS(
      "k", "max-edits", "K", "maxEdits", "allow up to K substitutions, insertions and deletions"),
  PAM("", "pam", "PAM", "pam", "must follow the pattern, with no error: NGG or NGG,NAG"),
  PAM_5("", "pam-5", "PAM", "pam5", "must precede the pattern, with no error: TTTV"),
  EXACT_END("", "exact-end", "N", "exactEnd", "no error in the pattern's last N positions"),
  CIGAR("", "cigar", "", "cigar", "add the column cigar, a best alignment"),
  USE_REGEXP("r", "use-regexp", "", "regexp", "patterns are regular expressions, in RE2's syntax"),
  MAX_LENGTH("", "max-length", "N", "maxLength", "the longest match of -r; 100,000 by default"),
  OUTERMOST("", "outermost", "", "outermost", "drop a hit that lies within another of its pattern"),
  REGION("R", "region", "A:B", "region", "only this part of each record; -1 is the last residue"),
  CIRCULAR("c", "circular", "", "circular", "also find hits across the origin"),
  NON_GREEDY("G", "non-greedy", "", "nonGreedy", "no overlaps within one pattern and strand"),
  MERGE_PALINDROMES(
      "", "merge-palindromes", "", "mergePalindromes", "give a palindrome's + hit only"),
  LITERAL("", "literal", "", "literal", "codes stand for themselves, so NNNN finds gaps"),
  CASE_SENSITIVE("", "case-sensitive", "", "caseSensitive", "tell small letters from capitals"),
  IL("", "il", "", "isoleucineEqualsLeucine", "in proteins, I equals L"),
  AMPLICON(
      "", "amplicon", "", "amplicon", "the lists hold primer pairs, whose products are wanted"),
  FORWARD("F", "forward", "PRIMER", "forwardPrimer", "the forward primer, 5' to 3'"),
  REVERSE("R", "reverse", "PRIMER", "reversePrimer", "the reverse primer, 5' to 3'"),
  MIN_LENGTH("", "min-length", "N", "minLength", "the shortest product, with its primers"),
  TRIM_PRIMERS("", "trim-primers", "", "trimPrimers", "leave the primers out of each product");

  /** The short form without its dash, or empty. */
  public final String letter;

  /** The long form without its dashes. */
  public final String longName;

  /** What help calls the value; empty for a flag. */
  public final String valueName;

  /** The builder's method, for the messages of the library. */
  public final String method;

  public final String help;

  SearchOption(String letter, String longName, String valueName, String method, String help) {
    this.letter = letter;
    this.longName = longName;
    this.valueName = valueName;
    this.method = method;
    this.help = help;
  }

  public static @Nullable SearchOption byLongName(String name) {
    for (SearchOption option : values()) {
      if (option.longName.equals(name)) {
        return option;
      }
    }
    return null;
  }

  public boolean isFlag() {
    return valueName.isEmpty();
  }

  /** Whether it has a meaning only for primer pairs. */
  public boolean isForProducts() {
    return switch (this) {
      case AMPLICON, FORWARD, REVERSE, MIN_LENGTH, TRIM_PRIMERS -> true;
      default -> false;
    };
  }

  public boolean repeats() {
    return this == PATTERN || this == PATTERN_FILE || this == PATTERN_COLUMN;
  }

  /** The only values allowed, or empty for any. */
  public List<String> choices() {
    return this == SEQ_TYPE ? List.of("auto", "dna", "rna", "protein") : List.of();
  }

  /**
   * Sets the option from its text. A flag's is {@code true} or {@code false}.
   *
   * @throws SettingsException if the text is no value of this option
   */
  public void apply(SequenceSearch.Builder builder, String value) {
    // A switch expression, so that an option without a case does not compile.
    SequenceSearch.Builder unused =
        switch (this) {
          case PATTERN -> BuilderAccess.addPatterns(builder, value);
          case PATTERN_FILE -> builder.patternFile(Path.of(value));
          case PATTERN_COLUMN -> builder.patternColumn(value);
          case NAME_COLUMN -> builder.nameColumn(value);
          case SHEET -> builder.sheet(value);
          case SEQ_TYPE -> builder.seqType(type(value));
          case ONLY_POSITIVE_STRAND -> builder.onlyPositiveStrand(flag(value));
          case MAX_MISMATCH ->
              builder.maxMismatches(number(value, 0, "below the pattern's length"));
          case MAX_EDITS -> builder.maxEdits(number(value, 0, "below half the pattern's length"));
          case PAM -> builder.pam(alternatives(value));
          case PAM_5 -> builder.pam5(alternatives(value));
          case EXACT_END -> builder.exactEnd(number(value, 0, "up to the pattern's length"));
          case AMPLICON -> builder.amplicon(flag(value));
          case FORWARD -> builder.forwardPrimer(value.strip());
          case REVERSE -> builder.reversePrimer(value.strip());
          case MIN_LENGTH -> builder.minLength(number(value, 0, "in residues"));
          case TRIM_PRIMERS -> builder.trimPrimers(flag(value));
          case CIGAR -> builder.cigar(flag(value));
          case USE_REGEXP -> builder.regexp(flag(value));
          case MAX_LENGTH -> builder.maxLength(number(value, 1, "in residues"));
          case OUTERMOST -> builder.outermost(flag(value));
          case REGION -> {
            Region region = Region.parse(value);
            yield builder.region(region.first(), region.last());
          }
          case CIRCULAR -> builder.circular(flag(value));
          case NON_GREEDY -> builder.nonGreedy(flag(value));
          case MERGE_PALINDROMES -> builder.mergePalindromes(flag(value));
          case LITERAL -> builder.literal(flag(value));
          case CASE_SENSITIVE -> builder.caseSensitive(flag(value));
          case IL -> builder.isoleucineEqualsLeucine(flag(value));
        };
  }

  private String[] alternatives(String value) {
    String[] alternatives = value.split(",", -1);
    for (int i = 0; i < alternatives.length; i++) {
      alternatives[i] = alternatives[i].strip();
      if (alternatives[i].isEmpty()) {
        throw refusal(value, "give letters, as in NGG or NGG,NAG", null);
      }
    }
    return alternatives;
  }

  private boolean flag(String value) {
    if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
      throw new SettingsException(
          "--" + longName + " cannot be '" + value + "'; give true or false");
    }
    return value.equalsIgnoreCase("true");
  }

  private @Nullable SeqType type(String value) {
    if (!choices().contains(value.toLowerCase(Locale.ROOT))) {
      throw refusal(value, "choose from " + String.join(", ", choices()), null);
    }
    return value.equalsIgnoreCase("auto") ? null : SeqType.valueOf(value.toUpperCase(Locale.ROOT));
  }

  private int number(String value, int min, String bound) {
    NumberFormatException cause = null;
    try {
      int number = Integer.parseInt(value);
      if (number >= min) {
        return number;
      }
    } catch (NumberFormatException e) {
      cause = e;
    }
    throw refusal(value, "give a whole number from " + min + ", " + bound, cause);
  }

  private SettingsException refusal(String value, String remedy, @Nullable Throwable cause) {
    return new SettingsException(this + " cannot be '" + value + "'; " + remedy, cause);
  }

  /** The option as the command's messages name it: {@code -p/--pattern}. */
  @Override
  public String toString() {
    return (letter.isEmpty() ? "" : "-" + letter + "/") + "--" + longName;
  }
}
