package dev.lodestone.seq.pattern.list;

import static dev.lodestone.seq.pattern.list.PatternColumns.those;

import dev.lodestone.seq.SeqType;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.pattern.list.Heading.Direction;
import dev.lodestone.seq.pattern.list.Heading.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Where a table has its header, its patterns and their names. */
final class TableLayout {
  /**
   * A column of patterns.
   *
   * @param names the column of their names counted from 0, or -1
   * @param suffix follows each name, if the row has several patterns
   */
  record Field(ListColumn column, Notation notation, int names, String suffix) {}

  final @Nullable ListRow header;
  final List<Field> fields = new ArrayList<>();
  final AnnotationColumns annotations;

  private final List<ListColumn> columns = new ArrayList<>();
  private final ListOptions options;
  private final ListMessages messages;
  private final long line;
  private final boolean bed;

  /**
   * Judges a sample that is not empty.
   *
   * @param usualNames the heading of the names, if the kind of file has one
   */
  TableLayout(
      List<ListRow> sample, ListOptions options, @Nullable String usualNames, ListMessages messages)
      throws InputException {
    this.options = options;
    this.messages = messages;
    header = header(sample, options);
    line = header == null ? sample.get(0).line() : header.line();
    List<ListRow> body = body(sample);
    findColumns(body);
    bed = header == null && BedLayout.fits(body);
    List<ListColumn> patterns = options.patternColumns().isEmpty() ? detected() : chosen();
    ListColumn names = names(patterns, usualNames);
    for (ListColumn column : patterns) {
      fields.add(field(column, patterns, names));
    }
    annotations = new AnnotationColumns(columns, patterns, names, options, messages);
  }

  private static @Nullable ListRow header(List<ListRow> sample, ListOptions options) {
    List<String> titles = new ArrayList<>(options.patternColumns());
    for (String value : options.patternColumns()) {
      titles.addAll(split(value));
    }
    if (options.nameColumn() != null) {
      titles.add(options.nameColumn());
    }
    titles.removeIf(title -> title.isEmpty() || LetterCounts.isDigits(title));
    ListRow named = titles.isEmpty() ? null : HeaderRow.named(sample, titles);
    if (named != null) {
      return named;
    }
    List<ListRow> top = options.regex() ? RegexCells.top(sample) : sample;
    return top.isEmpty() ? null : HeaderRow.find(top);
  }

  private static List<String> split(String value) {
    List<String> parts = new ArrayList<>();
    for (String part : value.split(",", -1)) {
      parts.add(part.strip());
    }
    return parts;
  }

  /** The rows that show what the columns hold. */
  private List<ListRow> body(List<ListRow> sample) {
    List<ListRow> body = new ArrayList<>();
    for (ListRow row : sample) {
      if (header != null && (row.line() < header.line() || row.cells().equals(header.cells()))) {
        continue;
      }
      boolean remark = row.isComment() && !row.isNumbered() && row.firstSurePattern() < 0;
      if (!remark && !BedLayout.isTrackLine(row)) {
        body.add(row);
      }
    }
    return body;
  }

  private void findColumns(List<ListRow> body) {
    List<String> titles = new ArrayList<>(header == null ? List.of() : header.cells());
    int width = titles.size();
    boolean allWider = header != null && !body.isEmpty();
    for (ListRow row : body) {
      width = Math.max(width, row.cells().size());
      allWider &= row.cells().size() == titles.size() + 1;
    }
    // R writes row names without a heading for them.
    int first = allWider ? body.get(0).firstSurePattern() : -1;
    if (first > 0 && Heading.of(titles.get(first - 1)).isPlainSequence()) {
      titles.add(0, "");
    }
    for (int i = 0; i < width; i++) {
      columns.add(new ListColumn(i, i < titles.size() ? titles.get(i) : "", body));
    }
  }

  private List<ListColumn> chosen() throws InputException {
    List<ListColumn> chosen = new ArrayList<>();
    for (String value : options.patternColumns()) {
      // A heading may have a comma.
      for (String choice : titled(value).isEmpty() ? split(value) : List.of(value)) {
        ListColumn column = column(choice, "--pattern-column");
        if (!chosen.contains(column)) {
          chosen.add(column);
        }
      }
    }
    return chosen;
  }

  private List<ListColumn> titled(String title) {
    return those(columns, column -> !title.isEmpty() && ListColumn.isTitle(column.title, title));
  }

  private ListColumn column(String choice, String option) throws InputException {
    List<ListColumn> found =
        LetterCounts.isDigits(choice) && choice.length() < 10
            ? those(columns, column -> column.index + 1 == Integer.parseInt(choice))
            : titled(choice);
    if (found.size() > 1) {
      throw messages.fault(
          line, "columns " + listed(found) + " have one heading", "give " + option + " a number");
    }
    if (found.isEmpty()) {
      throw messages.fault(
          line,
          "there is no column " + Reading.quote(choice),
          "give "
              + option
              + (header == null ? "" : " a heading, or")
              + " a number up to "
              + columns.size());
    }
    return found.get(0);
  }

  private List<ListColumn> detected() throws InputException {
    List<ListColumn> open = new ArrayList<>(columns);
    if (options.nameColumn() != null && columns.size() > 1) {
      open.remove(column(options.nameColumn(), "--name-column"));
    }
    if (bed) {
      open = those(open, column -> column.index > 2 && PatternColumns.holdsLongSequences(column));
    }
    List<ListColumn> found =
        options.regex()
            ? RegexCells.candidates(open)
            : PatternColumns.candidates(open, options.type());
    if (options.pairs() && found.size() > 2) {
      // A probe is no primer.
      List<ListColumn> headed =
          those(found, column -> column.heading.direction() != Direction.NONE);
      found = PatternColumns.isHeadedPair(headed) ? headed : found;
    }
    if (found.isEmpty()) {
      throw noPatterns();
    }
    if (found.size() == 1) {
      warnIfUnsure(found.get(0));
    } else if (!isPair(found)) {
      throw messages.fault(
          line, "columns " + listed(found) + " could each be the sequence", howToChoose(found));
    }
    return found;
  }

  private boolean isPair(List<ListColumn> found) {
    return PatternColumns.isHeadedPair(found)
        || PatternColumns.isBarePair(found, columns)
        || (options.pairs()
            && found.size() == 2
            && !PatternColumns.areRelated(found)
            && !haveOneDirection(found));
  }

  private static boolean haveOneDirection(List<ListColumn> two) {
    Direction first = two.get(0).heading.direction();
    return first != Direction.NONE && first == two.get(1).heading.direction();
  }

  private String howToChoose(List<ListColumn> found) {
    StringJoiner all = new StringJoiner(",");
    for (ListColumn column : options.pairs() ? found.subList(0, 2) : found) {
      all.add(Integer.toString(column.index + 1));
    }
    String one = "one with --pattern-column " + (found.get(0).index + 1);
    return "choose "
        + (options.pairs() ? "forward and reverse" : one + ", or all")
        + " with --pattern-column "
        + all;
  }

  private InputException noPatterns() {
    if (bed) {
      return messages.fault(
          0,
          "is BED with positions but no sequences",
          "make a list with 'bedtools getfasta -s -nameOnly -fi REFERENCE -bed FILE'");
    }
    return messages.fault(
        line,
        "no column holds sequences",
        "give FASTA, one pattern a line, or a table with the heading 'sequence'");
  }

  /** Says so if a heading and the content point to different columns. */
  private void warnIfUnsure(ListColumn taken) {
    Role role = taken.heading.role();
    if (role.isLabel() || role == Role.GENE || role == Role.OTHER) {
      messages.warn(
          line,
          "column",
          "took the patterns from column "
              + taken
              + ", as no other holds sequences; confirm it"
              + " with --pattern-column "
              + (taken.index + 1));
    }
    for (ListColumn other : columns) {
      if (other.heading.role() == Role.UNKNOWN
          && role == Role.SEQUENCE
          && PatternColumns.holdsOligos(other)) {
        messages.warn(
            line,
            "column",
            "column "
                + other
                + " holds sequences too; add them with --pattern-column "
                + (taken.index + 1)
                + ","
                + (other.index + 1));
      }
    }
  }

  private static String listed(List<ListColumn> some) {
    StringJoiner listed = new StringJoiner(" and ");
    for (ListColumn column : some.subList(0, Math.min(5, some.size()))) {
      listed.add(column.toString());
    }
    return listed + (some.size() > 5 ? " and more" : "");
  }

  private @Nullable ListColumn names(List<ListColumn> patterns, @Nullable String usualNames)
      throws InputException {
    if (options.nameColumn() != null) {
      return column(options.nameColumn(), "--name-column");
    }
    if (usualNames != null && !titled(usualNames).isEmpty()) {
      return titled(usualNames).get(0);
    }
    if (bed && columns.size() > BedLayout.NAME && !patterns.contains(columns.get(BedLayout.NAME))) {
      return columns.get(BedLayout.NAME);
    }
    return NameColumn.of(columns, patterns);
  }

  private Field field(ListColumn column, List<ListColumn> patterns, @Nullable ListColumn names) {
    SeqType type = options.type() == null ? column.type() : options.type();
    Notation notation = Notation.of(options, type, column.cells, column.heading.backwards());
    Direction direction = column.heading.direction();
    if (direction != Direction.NONE && options.nameColumn() == null) {
      // "Forward name" goes with "Forward sequence".
      for (ListColumn own : columns) {
        if (own.heading.role().isLabel() && own.heading.direction() == direction) {
          return new Field(
              column, notation, own.index, isPairWanted(patterns) ? direction.suffix : "");
        }
      }
    }
    return new Field(column, notation, names == null ? -1 : names.index, suffix(column, patterns));
  }

  private boolean isPairWanted(List<ListColumn> patterns) {
    return options.pairs() && patterns.size() == 2;
  }

  private String suffix(ListColumn column, List<ListColumn> patterns) {
    if (patterns.size() == 1) {
      return "";
    }
    if (PatternColumns.isBarePair(patterns, columns)
        || (isPairWanted(patterns) && !PatternColumns.isHeadedPair(patterns))) {
      // One heading with a direction settles both; without any, the forward primer comes first.
      boolean turned =
          patterns.get(0).heading.direction() == Direction.REVERSE
              || patterns.get(1).heading.direction() == Direction.FORWARD;
      return (column.equals(patterns.get(turned ? 1 : 0)) ? Direction.FORWARD : Direction.REVERSE)
          .suffix;
    }
    Direction direction = column.heading.direction();
    if (direction != Direction.NONE
        && those(patterns, other -> other.heading.direction() == direction).size() == 1) {
      return direction.suffix;
    }
    return "_" + (titled(column.title).size() == 1 ? column.title : column.index + 1);
  }
}
