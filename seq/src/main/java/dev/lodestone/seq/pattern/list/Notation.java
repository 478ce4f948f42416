package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.SeqType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a pattern as people write it into the text to search: {@code 5'-FAM-GAT TAC-3'} is {@code
 * GATTAC}. Every pattern of {@code -p} and {@code -f} passes through here. What is not understood
 * is left in the text, where the pattern parser refuses it.
 *
 * <p>Nothing in the notation classes uses regular expressions or lambdas, which slow a short run.
 */
final class Notation {
  /** Shorter patterns with an I are as likely to be peptides, so the sequence file decides. */
  private static final int INOSINE_OLIGO_LENGTH = 12;

  /** Word processors turn an apostrophe into any of these. */
  private static final String PRIMES = "`\u00B4\u2018\u2019\u2032\u02B9\u02BC";

  /** For a cell of which nothing else is known. */
  private static final Notation ANY = new Notation(null, false, false);

  private static final Notation REGEX = new Notation(null, false, false, true);

  private final boolean regex;
  private final @Nullable SeqType type;
  private final boolean cutMarks;
  private final boolean backwards;

  /**
   * A notation for the patterns of one column.
   *
   * @param type what they are known to be, if anything
   * @param cutMarks whether a leading {@code ^} is a cut, as it is among other cut sites
   * @param backwards whether their heading says that they run from 3' to 5'
   */
  Notation(@Nullable SeqType type, boolean cutMarks, boolean backwards) {
    this(type, cutMarks, backwards, false);
  }

  private Notation(@Nullable SeqType type, boolean cutMarks, boolean backwards, boolean regex) {
    this.regex = regex;
    this.type = type;
    this.cutMarks = cutMarks;
    this.backwards = backwards;
  }

  /** The notation of some patterns that are listed together. */
  static Notation of(
      ListOptions options, @Nullable SeqType type, List<String> typed, boolean backwards) {
    return options.regex() ? REGEX : new Notation(type, hasCutMarks(typed), backwards);
  }

  /** Whether any of the patterns has a mark that can only be an enzyme's cut. */
  private static boolean hasCutMarks(List<String> typed) {
    for (String text : typed) {
      int caret = text.indexOf('^', 1);
      if (caret > 0 && text.charAt(caret - 1) != '[') {
        return true;
      }
    }
    return false;
  }

  /** The text that a cell stands for, or what is between its ends if it cannot be read. */
  static String textOf(String cell) {
    if (isNumberedName(cell)) {
      return cell;
    }
    try {
      return ANY.read(cell).text;
    } catch (NotationException unreadable) {
      return StrandEnds.of(normalised(cell)).between();
    }
  }

  /** Spares most names the search for notation: letters and digits, but no N5 and no rA. */
  private static boolean isNumberedName(String cell) {
    boolean digit = false;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      char before = i == 0 ? ' ' : cell.charAt(i - 1);
      boolean plain =
          LetterCounts.isDigit(c)
              ? before != 'N'
              : LetterCounts.isLetter(c) && (c >= 'a' || "rmdf".indexOf(before) < 0);
      if (!plain) {
        return false;
      }
      digit |= LetterCounts.isDigit(c);
    }
    return digit && cell.length() < INOSINE_OLIGO_LENGTH;
  }

  /** The capitals of which a pattern may consist and be sure to be read as it is. */
  String plainLetters() {
    if (regex || backwards) {
      return "";
    }
    return type == SeqType.PROTEIN ? "ABCDEFGHIJKLMNOPQRSTUVWXYZ" : "ACGTUN";
  }

  Reading read(String typed) throws NotationException {
    if (regex) {
      return RegexCells.read(typed);
    }
    Reading reading = new Reading(typed);
    LetterCounts counts = new LetterCounts(typed);
    boolean reverse = backwards;
    if (counts.nonLetters > 0 || !counts.isOneCase()) {
      String text = normalised(typed);
      StrandEnds ends = StrandEnds.of(text);
      reverse = ends.marked() ? ends.backwards() : backwards;
      clean(ends.between(), reading);
      boolean onlySpaced = reading.text.equals(ends.between().replace(" ", ""));
      reading.name = onlySpaced && !reverse ? reading.text : typed;
      counts = new LetterCounts(reading.text);
    }
    if (type != SeqType.PROTEIN && counts.isMostlyBases()) {
      OligoDoubts.checkEnding(reading);
      if (counts.has('I') && (type != null || reading.nucleotidesOnly || isClearOligo(counts))) {
        reading.text = Inosine.asWildcard(reading.text);
        reading.nucleotidesOnly = true;
      }
    }
    if (reverse) {
      reverse(reading, counts, typed);
    }
    return reading;
  }

  private void clean(String text, Reading reading) throws NotationException {
    reading.text = text.replace(" ", "");
    if (type != SeqType.PROTEIN) {
      if (OligoNotation.read(text, type != null, cutMarks, reading)) {
        return;
      }
      OligoDoubts.checkParts(text, reading);
    }
    PeptideNotation.read(text, type == SeqType.PROTEIN, reading);
  }

  /** Peptides of alanine and glycine are common, but few also have cysteine and threonine. */
  private static boolean isClearOligo(LetterCounts counts) {
    return counts.letters >= INOSINE_OLIGO_LENGTH
        && counts.bases >= 3 * counts.codes
        && 2 * counts.bases > counts.letters
        && counts.has('C')
        && counts.hasAny("TU");
  }

  private static void reverse(Reading reading, LetterCounts counts, String typed)
      throws NotationException {
    if (counts.nonLetters > 0) {
      throw new NotationException(
          Reading.quote(typed) + " runs from 3' to 5'", "write it from 5' to 3'");
    }
    reading.text = new StringBuilder(reading.text).reverse().toString();
    reading.doubt =
        new Reading.Doubt(
            "direction",
            Reading.quote(typed)
                + " runs from 3' to 5', so it is searched as "
                + Reading.quote(reading.text));
  }

  /** The text with ASCII's blank, dash and apostrophe for their kin, and nothing invisible. */
  private static String normalised(String typed) {
    StringBuilder text = new StringBuilder(typed.length());
    for (int i = 0; i < typed.length(); i++) {
      char c = typed.charAt(i);
      if (c > ' ' && c < 0x7F && c != '`') {
        text.append(c);
      } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        text.append(' ');
      } else if ((c >= '\u2010' && c <= '\u2015') || c == '\u2212') {
        text.append('-');
      } else if (PRIMES.indexOf(c) >= 0) {
        text.append('\'');
      } else if (Character.getType(c) != Character.FORMAT) {
        text.append(c);
      }
    }
    return text.toString().strip();
  }
}
