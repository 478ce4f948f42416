package dev.lodestone.seq.format.fastx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lodestone.seq.format.ByteRuns;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells one sequence, printed in any of the usual ways, from several that have names or numbers
 * beside them. The parser drops blanks and digits, so it would join those into one.
 */
final class HeaderlessText {
  /** Sequences are printed in groups of up to ten letters. */
  private static final int GROUP = 10;

  private static final Pattern COMMENT = Pattern.compile("[;#].*|!.*\\s.*", Pattern.DOTALL);
  private static final Pattern GFA_LINE =
      Pattern.compile("H\t\\w\\w:[AifZ]:|S\t[^\t]+\t(\\d+\t)?([A-Za-z]|\\*)");
  private static final Pattern SEPARATOR = Pattern.compile("[,;|]");
  private static final Pattern WORD = Pattern.compile("\\S+");

  /** Residues, a number, or residues with a number stuck to either end. */
  private static final Pattern NUMBERED =
      Pattern.compile("(\\d{1,15}+)?([A-Za-z.*-]*+)(\\d{1,15})?");

  /** The lines that have letters. A ruler, which has numbers alone, says nothing. */
  private final List<Line> lines = new ArrayList<>();

  private boolean graph;

  /**
   * @param words those that have a letter or a gap
   * @param tabbed whether a tab stands between two of them
   */
  private record Line(String text, List<String> words, boolean tabbed) {
    static Line of(String text) {
      List<String> words = new ArrayList<>();
      int tab = -1;
      boolean tabbed = false;
      for (Matcher word = WORD.matcher(text); word.find(); ) {
        if (word.group().chars().anyMatch(c -> ByteRuns.isLetter(c) || ByteRuns.isGap(c))) {
          tabbed |= tab >= 0 && tab < word.start();
          tab = words.isEmpty() ? text.indexOf('\t', word.end()) : tab;
          words.add(word.group());
        }
      }
      return new Line(text, words, tabbed);
    }

    /** Whether the words are groups of one size, of which the last may fall short. */
    boolean isGrouped() {
      int size = words.get(0).length();
      int last = words.size() - 1;
      return (last != 1 || size <= GROUP)
          && words.subList(0, last).stream().allMatch(word -> word.length() == size)
          && words.get(last).length() <= size;
    }
  }

  /** Takes the text as far as its first header, if it has one. */
  HeaderlessText(byte[] bytes, int from, int to) {
    for (String text : new String(bytes, from, to - from, ISO_8859_1).lines().toList()) {
      String stripped = text.strip();
      if (stripped.startsWith(">") || stripped.startsWith("@")) {
        break;
      }
      Line line = Line.of(stripped);
      if (!line.words.isEmpty() && !COMMENT.matcher(stripped).matches()) {
        graph |= GFA_LINE.matcher(stripped).lookingAt();
        lines.add(line);
      }
    }
  }

  /** What the text is, if its letters could be one sequence but its layout says otherwise. */
  @Nullable Lookalike lookalike(boolean nucleotides) {
    if (graph) {
      return Lookalike.GFA;
    }
    boolean table =
        hasSeparators()
            || hasColumns()
            || hasNumbersOtherThanPositions()
            || (nucleotides && hasNames());
    return table ? Lookalike.TABLE : null;
  }

  /** What the text is, if its letters are not one sequence. Null for prose and all else. */
  @Nullable Lookalike kind() {
    if (graph) {
      return Lookalike.GFA;
    }
    Pattern sequenceInCell =
        Pattern.compile("[\t,;|]\"?[A-Z]{4}|[A-Z]{4}\"?[\t,;|]|[ACGTacgt]{10}");
    return lines.stream().anyMatch(line -> sequenceInCell.matcher(line.text).find())
        ? Lookalike.TABLE
        : null;
  }

  private boolean hasSeparators() {
    return !lines.isEmpty() && lines.stream().allMatch(line -> SEPARATOR.matcher(line.text).find());
  }

  /** Columns are words that are not groups: after a tab, or equally many on every line. */
  private boolean hasColumns() {
    int most = lines.stream().mapToInt(line -> line.words.size()).max().orElse(0);
    if (lines.stream().anyMatch(line -> line.tabbed && (most == 2 || !line.isGrouped()))) {
      return true;
    }
    return lines.size() > 1
        && lines.stream().allMatch(line -> line.words.size() == most)
        && !lines.stream().allMatch(Line::isGrouped);
  }

  /**
   * Positions grow, or shrink, by the residues between them, while counts and row numbers do not.
   * Half of the steps suffice, since an edited sequence keeps its old positions.
   */
  private boolean hasNumbersOtherThanPositions() {
    Positions positions = new Positions();
    for (Line line : lines) {
      positions.atLineStart = true;
      for (Matcher word = WORD.matcher(line.text); word.find(); ) {
        Matcher parts = NUMBERED.matcher(word.group());
        if (!parts.matches()) {
          positions.pass(word.group());
          continue;
        }
        positions.check(parts.group(1));
        positions.pass(parts.group(2));
        if (parts.group(3) != null && positions.total < GROUP) {
          // The text begins with a name such as c1.
          return true;
        }
        positions.check(parts.group(3));
      }
    }
    return positions.wrong > positions.right;
  }

  /** Counts the steps from one number to the next that agree with the residues between them. */
  private static final class Positions {
    int right;
    int wrong;
    int total;
    boolean atLineStart;
    private boolean previousAtLineStart;
    private long previous = -1;
    private int letters;
    private int gaps;

    void pass(String residues) {
      for (int at = 0; at < residues.length(); at++) {
        letters += ByteRuns.isLetter(residues.charAt(at)) ? 1 : 0;
        gaps += ByteRuns.isGap(residues.charAt(at)) ? 1 : 0;
      }
      total += residues.length();
      atLineStart &= residues.isEmpty();
    }

    void check(@Nullable String digits) {
      if (digits == null) {
        return;
      }
      long number = Long.parseLong(digits);
      if (previous >= 0) {
        // A line's first number is that of the next residue, its last that of the one before.
        int slack = atLineStart == previousAtLineStart ? 0 : 1;
        long step = Math.abs(number - previous);
        if (Math.abs(step - letters) <= slack || Math.abs(step - letters - gaps) <= slack) {
          right++;
        } else {
          wrong++;
        }
      }
      previous = number;
      previousAtLineStart = atLineStart;
      letters = 0;
      gaps = 0;
    }
  }

  /**
   * A name is a word of which a third or more is not bases. If it is all IUPAC codes, as "human"
   * is, it must also stand out: among other words, or alone above a much longer line.
   */
  private boolean hasNames() {
    for (int index = 0; index < lines.size(); index++) {
      Line line = lines.get(index);
      boolean standsOut =
          line.words.size() > 1
              ? !line.isGrouped()
              : index + 1 < lines.size()
                  && 2 * line.text.length() < lines.get(index + 1).text.length();
      for (String word : line.words) {
        int letters = count(word, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
        int foreign = count(word, "EFIJLOPQZ");
        int codes = count(word, "RYSWKMBDHV");
        if (letters > 0 && 3 * (foreign + codes) >= letters && (foreign > 0 || standsOut)) {
          return true;
        }
      }
    }
    return false;
  }

  private static int count(String word, String capitals) {
    return (int) word.chars().filter(c -> capitals.indexOf(c & ~0x20) >= 0).count();
  }
}
