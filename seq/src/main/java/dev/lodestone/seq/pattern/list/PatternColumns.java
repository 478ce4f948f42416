package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.SeqType;
import dev.lodestone.seq.pattern.list.Heading.Direction;
import dev.lodestone.seq.pattern.list.Heading.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Narrows a table's columns down to those that could hold the patterns. */
final class PatternColumns {
  /** Gene symbols and most other names in capitals are shorter than this; few peptides are. */
  static final int PEPTIDE_LENGTH = 7;

  private PatternColumns() {}

  /** One column if it is sure; none or several if not. */
  static List<ListColumn> candidates(List<ListColumn> columns, @Nullable SeqType type) {
    int rows = 0;
    for (ListColumn column : columns) {
      rows = column.content().isSequence() ? Math.max(rows, column.filled()) : rows;
    }
    int mostRows = rows;
    // A few stray words make no column, but one stray oligo must not be overlooked.
    List<ListColumn> filled =
        those(columns, column -> 2 * column.filled() >= mostRows || holdsOligos(column));
    List<ListColumn> found = byContent(those(filled, column -> !isRuledOut(column)), type);
    if (found.isEmpty()) {
      found = those(columns, column -> column.heading.role() == Role.SEQUENCE);
    }
    if (those(found, PatternColumns::isConvincing).isEmpty()) {
      // The headings rule out every convincing column, so they must be wrong.
      List<ListColumn> despiteHeading = those(filled, PatternColumns::holdsLongSequences);
      found = despiteHeading.isEmpty() ? found : despiteHeading;
    }
    return withoutCopies(found);
  }

  private static boolean isRuledOut(ListColumn column) {
    Role role = column.heading.role();
    return role.isLabel() || role == Role.GENE || role == Role.OTHER;
  }

  private static boolean isConvincing(ListColumn column) {
    return column.heading.role() == Role.SEQUENCE
        || column.content().isSure()
        || (column.content() == CellKind.WORD && column.heading.suggestsPatterns())
        || (column.content() == CellKind.PEPTIDE
            && (column.isInCapitals() || column.heading.suggestsPatterns()));
  }

  private static List<ListColumn> byContent(List<ListColumn> open, @Nullable SeqType type) {
    List<ListColumn> sure = those(open, column -> column.content().isSure());
    if (sure.isEmpty()) {
      return amongWords(those(open, column -> column.content().compareTo(CellKind.WORD) >= 0));
    }
    int longest = 0;
    for (ListColumn column : sure) {
      longest = Math.max(longest, column.meanLength());
    }
    int length = longest;
    List<ListColumn> found =
        those(open, column -> sure.contains(column) || rivalsBases(column, length, type));
    if (type == SeqType.PROTEIN) {
      found = preferring(found, column -> column.content() != CellKind.NUCLEOTIDES);
    }
    // "Sequence" beats what no heading claims. "Primer" does not: its mate may be the other column.
    if (!those(found, column -> column.heading.role() == Role.SEQUENCE).isEmpty()) {
      return those(found, column -> column.heading.suggestsPatterns());
    }
    // An amplicon is not its primers.
    return preferring(found, column -> column.heading.role() != Role.SUBJECT);
  }

  /** Whether a column of words may hold the patterns although another holds bases. */
  private static boolean rivalsBases(ListColumn column, int basesLength, @Nullable SeqType type) {
    if (column.content() != CellKind.PEPTIDE || (type != null && type != SeqType.PROTEIN)) {
      return false;
    }
    return column.heading.role() == Role.SEQUENCE
        || (holdsLongSequences(column)
            && (column.heading.suggestsPatterns()
                || type == SeqType.PROTEIN
                || column.meanLength() > basesLength));
  }

  private static List<ListColumn> amongWords(List<ListColumn> open) {
    List<ListColumn> headed = those(open, column -> column.heading.role() == Role.SEQUENCE);
    if (!headed.isEmpty()) {
      // In "Peptide,Sequence", the first may be a name or the second a whole protein.
      return those(
          open,
          column ->
              headed.contains(column)
                  || (column.heading.suggestsPatterns() && holdsLongSequences(column)));
    }
    List<ListColumn> found =
        preferring(
            open,
            column -> column.content() == CellKind.PEPTIDE || column.heading.suggestsPatterns());
    found = preferring(found, column -> column.heading.suggestsPatterns());
    // A small word does not beat a short pattern in capitals, as in "kinase,RGD".
    if (found.size() == 1 && !isConvincing(found.get(0))) {
      ListColumn small = found.get(0);
      return those(open, column -> column.equals(small) || column.isInCapitals());
    }
    return preferring(found, column -> column.content() == CellKind.PEPTIDE);
  }

  static boolean holdsOligos(ListColumn column) {
    return column.content() == CellKind.NUCLEOTIDES
        && column.meanLength() >= OligoDoubts.OLIGO_LENGTH;
  }

  static boolean holdsLongSequences(ListColumn column) {
    return column.content().isSure()
        || (column.content() == CellKind.PEPTIDE
            && column.isInCapitals()
            && column.meanLength() >= PEPTIDE_LENGTH);
  }

  /** A pattern may be its own name, or be given with and without its modifications. */
  private static List<ListColumn> withoutCopies(List<ListColumn> columns) {
    if (columns.size() < 2) {
      return columns;
    }
    List<ListColumn> originals = new ArrayList<>();
    List<List<String>> seen = new ArrayList<>();
    for (ListColumn column : columns) {
      List<String> texts = texts(column);
      if (!seen.contains(texts) || column.heading.direction() != Direction.NONE) {
        seen.add(texts);
        originals.add(column);
      }
    }
    return originals;
  }

  private static List<String> texts(ListColumn column) {
    return column.texts.stream().map(text -> text.toUpperCase(Locale.ROOT)).toList();
  }

  /** Whether two columns are headed as the forward and the reverse primer. */
  static boolean isHeadedPair(List<ListColumn> found) {
    return found.size() == 2
        && found.get(0).heading.direction() != Direction.NONE
        && found.get(1).heading.direction() != Direction.NONE
        && found.get(0).heading.direction() != found.get(1).heading.direction();
  }

  /**
   * Whether the table is name, forward and reverse without headings, as seqkit and ipcress take.
   */
  static boolean isBarePair(List<ListColumn> found, List<ListColumn> columns) {
    if (columns.size() < 3 || !found.equals(columns.subList(1, 3))) {
      return false;
    }
    for (ListColumn column : columns) {
      boolean fits =
          found.contains(column)
              ? holdsOligos(column) && column.title.isEmpty()
              : column.index == 0 || column.content().compareTo(CellKind.NUMBER) <= 0;
      if (!fits) {
        return false;
      }
    }
    return !areRelated(found);
  }

  /** Whether two columns hold a guide and its context or reverse complement, and so no pair. */
  static boolean areRelated(List<ListColumn> found) {
    List<String> firsts = texts(found.get(0));
    List<String> seconds = texts(found.get(1));
    int related = 0;
    for (int row = 0; row < firsts.size(); row++) {
      String first = firsts.get(row);
      String second = seconds.get(row);
      String opposite = SiteNotation.reverseComplement(first);
      related +=
          first.contains(second) || second.contains(first) || second.contains(opposite) ? 1 : 0;
    }
    return 2 * related > firsts.size();
  }

  static List<ListColumn> those(List<ListColumn> columns, Predicate<ListColumn> test) {
    List<ListColumn> passed = new ArrayList<>();
    for (ListColumn column : columns) {
      if (test.test(column)) {
        passed.add(column);
      }
    }
    return passed;
  }

  /** Those that pass the test, or all if none does. */
  static List<ListColumn> preferring(List<ListColumn> columns, Predicate<ListColumn> test) {
    List<ListColumn> passed = those(columns, test);
    return passed.isEmpty() ? columns : passed;
  }
}
