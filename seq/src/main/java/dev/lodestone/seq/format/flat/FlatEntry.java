package dev.lodestone.seq.format.flat;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;

/**
 * What an entry says of itself. Lines are read by their words, not their columns, because few
 * programs keep to the columns. Strings hold one char for each byte, and are empty until known.
 *
 * @param length the number of residues that the first line states, or -1
 * @param versioned the accession that the version belongs to, if the version's line repeats it
 */
record FlatEntry(
    Dialect dialect,
    String name,
    long length,
    boolean circular,
    String accession,
    String versioned,
    String version)
    implements Serializable {

  static final FlatEntry NONE = new FlatEntry(Dialect.GENBANK, "", -1, false, "", "", "");

  /** More digits could overflow a {@code long}. */
  private static final int MAX_DIGITS = 18;

  /**
   * Reads what follows the keyword of an entry's first line, such as one of these:
   *
   * <pre>
   * LOCUS       pUC19       2686 bp    DNA     circular SYN 17-MAY-2019
   * ID   X56734; SV 1; linear; mRNA; STD; PLN; 1859 BP.
   * ID   FOS_HUMAN               Reviewed;         380 AA.
   * </pre>
   */
  static FlatEntry of(Dialect dialect, String line) {
    List<String> words = words(line);
    int unit = words.size() - 1;
    while (unit > 0 && !(isUnit(words.get(unit)) && endsInDigit(words.get(unit - 1)))) {
      unit--;
    }
    boolean hasLength = unit > 0 && isNumber(words.get(unit - 1));
    boolean nameless = words.isEmpty() || (hasLength && unit == 1);
    boolean circular = false;
    String version = "";
    // In GenBank, all before the length may be a name with spaces.
    for (int i = dialect == Dialect.GENBANK ? Math.max(unit, 1) : 1; i < words.size(); i++) {
      circular |= words.get(i).toLowerCase(Locale.ROOT).contains("circular");
      if (words.get(i - 1).equals("SV") && isNumber(words.get(i))) {
        version = words.get(i);
      }
    }
    long length = hasLength ? Long.parseLong(words.get(unit - 1)) : -1;
    return new FlatEntry(dialect, nameless ? "" : words.get(0), length, circular, "", "", version);
  }

  /** Reads what follows the keyword of a line of accessions. Only the entry's first counts. */
  FlatEntry withAccessions(String line) {
    String first = firstWord(line);
    // Plasmid editors write a full stop, and BioPerl a word, where there is none.
    boolean none = first.equals(".") || first.equals("unknown");
    return none || !accession.isEmpty()
        ? this
        : new FlatEntry(dialect, name, length, circular, first, versioned, version);
  }

  /** Reads what follows the keyword of a line such as {@code VERSION U49845.1 GI:1293613}. */
  FlatEntry withVersion(String line) {
    String word = firstWord(line);
    int dot = word.lastIndexOf('.');
    if (dot <= 0 || !isNumber(word.substring(dot + 1))) {
      return this;
    }
    return new FlatEntry(
        dialect,
        name,
        length,
        circular,
        accession,
        word.substring(0, dot),
        word.substring(dot + 1));
  }

  /** The first accession, with its version if it has one, or else the name. */
  String id() {
    String stem = !accession.isEmpty() ? accession : !versioned.isEmpty() ? versioned : name;
    boolean ownVersion = !version.isEmpty() && (versioned.isEmpty() || versioned.equals(stem));
    return ownVersion ? stem + "." + version : stem;
  }

  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (StringTokenizer tokens = tokens(line); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  private static String firstWord(String line) {
    StringTokenizer tokens = tokens(line);
    return tokens.hasMoreTokens() ? tokens.nextToken() : "";
  }

  private static StringTokenizer tokens(String line) {
    return new StringTokenizer(line, " \t;");
  }

  private static boolean isUnit(String word) {
    return (word.length() == 2 || (word.length() == 3 && word.endsWith(".")))
        && (word.regionMatches(true, 0, "bp", 0, 2) || word.regionMatches(true, 0, "aa", 0, 2));
  }

  /** A long name can run into the length, which then cannot be told from it. */
  private static boolean endsInDigit(String word) {
    return isNumber(word.substring(word.length() - 1));
  }

  private static boolean isNumber(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) < '0' || word.charAt(i) > '9') {
        return false;
      }
    }
    return !word.isEmpty() && word.length() <= MAX_DIGITS;
  }
}
