package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.pattern.list.TableLayout.Field;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list as a table. Each row is a pattern, a title, a header or a comment, or else an error. */
final class TableList {
  /** Among patterns no longer than this, NA and ND are patterns too. */
  static final int SHORT_PATTERN = 3;

  private final TableLayout layout;
  private final ListOptions options;
  private final PackedPatterns patterns;
  private final ListMessages messages;

  /** The patterns of the present row, one for each field; null where it has none. */
  private final List<@Nullable Reading> readings = new ArrayList<>();

  private TableList(
      TableLayout layout, ListOptions options, PackedPatterns patterns, ListMessages messages) {
    this.layout = layout;
    this.options = options;
    this.patterns = patterns;
    this.messages = messages;
  }

  /** Reads a text file, whose lines may be lined up with tabs or parted by blanks. */
  static void read(
      ListLines lines, ListOptions options, PackedPatterns patterns, ListMessages messages)
      throws IOException {
    DelimitedRows delimited =
        options.regex()
            ? DelimitedRows.ofExpressions(lines, messages)
            : DelimitedRows.of(lines, messages);
    SampledRows rows = new SampledRows(delimited);
    boolean rearranged = false;
    if (delimited.isTabbed() && !options.regex()) {
      if (PaddedRows.isPadded(rows.sample())) {
        rows = new SampledRows(new PaddedRows(rows));
        rearranged = true;
      }
      rows = new SampledRows(new SpacedRows(rows, options, messages));
    }
    String usualNames = null;
    if (SampleSheet.isSampleSheet(rows.sample())) {
      rows = new SampledRows(new SampleSheet(rows));
      usualNames = SampleSheet.NAMES;
      rearranged = true;
    }
    if (rows.sample().isEmpty()) {
      return;
    }
    TableLayout layout = new TableLayout(rows.sample(), options, usualNames, messages);
    TableList list = new TableList(layout, options, patterns, messages);
    PlainRows plain = rearranged ? null : PlainRows.of(layout, delimited.separator, patterns);
    for (ListRow row; (row = rows.next()) != null; ) {
      list.accept(row);
      if (plain != null && delimited.isLatest(row) && !patterns.isEmpty()) {
        lines.offerTo(plain);
      }
    }
  }

  private void accept(ListRow row) throws InputException {
    ListRow header = layout.header;
    Field field = layout.fields.get(0);
    String cell = row.cell(field.column().index);
    if (header != null && row.line() < header.line()) {
      LetterCounts counts = new LetterCounts(cell);
      boolean codes =
          counts.couldBeNucleotides() && counts.isOneCase() && !Heading.of(cell).known();
      if (!row.isComment() && (codes || row.firstSurePattern() >= 0)) {
        warnSkipped(row);
      }
    } else if (isHeader(row, cell)) {
      return;
    } else if (row.isComment()) {
      acceptComment(row);
    } else if (header != null
        || !patterns.isEmpty()
        || options.regex()
        || !skipsAsTitle(row, field, cell)) {
      add(row);
    }
  }

  /** Lists that were joined each bring their header. */
  private boolean isHeader(ListRow row, String cell) {
    ListRow header = layout.header;
    if (header != null && row.cells().equals(header.cells())) {
      return true;
    }
    return beginsLikeHeading(cell)
        && Heading.of(cell).isPlainSequence()
        && row.firstSurePattern() < 0;
  }

  /** Every word for "sequence" begins with one of these, which spares most rows the look-up. */
  static boolean beginsLikeHeading(String cell) {
    return cell.regionMatches(true, 0, "seq", 0, 3) || cell.regionMatches(true, 0, "patt", 0, 4);
  }

  private void acceptComment(ListRow row) throws InputException {
    if (isData(row)) {
      add(row);
      if (!row.isNumbered()) {
        messages.warn(
            row.line(),
            "comment",
            row.quoted() + " is searched, as it holds a pattern; if it is a comment, remove it");
      }
    }
  }

  /** A name may begin with #, so a comment that has a pattern where the others do is read. */
  private boolean isData(ListRow comment) {
    Field field = layout.fields.get(0);
    String cell = comment.cell(field.column().index);
    CellKind kind = CellKind.of(cell);
    boolean word =
        comment.isNumbered()
            ? kind == CellKind.WORD || kind == CellKind.PEPTIDE
            : kind == CellKind.PEPTIDE
                && kind == field.column().content()
                && isInColumnsCase(cell, field);
    boolean expression = options.regex() && RegexCells.looksLikeExpression(cell);
    return field.column().index > 0 && (kind.isSure() || word || expression);
  }

  private static boolean isInColumnsCase(String cell, Field field) {
    return new LetterCounts(Notation.textOf(cell)).isMostlyCapitals()
        == field.column().isInCapitals();
  }

  /**
   * Judges a row above which there is neither a pattern nor a known header. It is skipped only if
   * nothing in it looks like the rows below.
   */
  private boolean skipsAsTitle(ListRow row, Field field, String cell) throws InputException {
    if (row.cell(0).startsWith("sep=") || BedLayout.isTrackLine(row)) {
      return true;
    }
    CellKind kind = CellKind.of(cell);
    boolean amongWords = !field.column().content().isSure();
    boolean lone = row.filled() == 1 && Heading.of(row.cell(0)).known();
    boolean oddPeptide = kind == CellKind.PEPTIDE && amongWords && !isInColumnsCase(cell, field);
    if ((lone && cell.equals("PEPTIDE")) || (oddPeptide && !Heading.of(cell).known())) {
      if (options.patternColumns().isEmpty()) {
        throw messages.fault(
            row.line(),
            Reading.quote(cell) + " could be a heading or a pattern",
            "remove the row, or search for it with --pattern-column " + (field.column().index + 1));
      }
      return false;
    }
    if (lone && (field.column().index == 0 || row.cell(0).contains(" "))) {
      return true;
    }
    if (!lone && isLikeData(row, field, cell, kind)) {
      return false;
    }
    warnSkipped(row);
    return true;
  }

  private boolean isLikeData(ListRow row, Field field, String cell, CellKind kind) {
    LetterCounts counts = new LetterCounts(cell);
    boolean word = kind == CellKind.WORD || kind == CellKind.PEPTIDE;
    if (row.firstSurePattern() >= 0
        || CellKind.isPlaceholder(cell)
        || kind == field.column().content()
        || (word && (counts.capitals > 1 || !field.column().content().isSure()))
        || (counts.isOneCase() && (counts.couldBeNucleotides() || counts.isMostlyBases()))) {
      return true;
    }
    // A numbered name such as p1 heads no column.
    String name = row.cell(field.names());
    boolean numbered = name.chars().anyMatch(Character::isDigit);
    return numbered && (row.filled() > 1 || (row.cells().size() > 1 && !name.contains(" ")));
  }

  private void warnSkipped(ListRow row) {
    messages.warn(
        row.line(), "title " + row.line(), "skipped " + row.quoted() + " as a title or header");
  }

  private void add(ListRow row) throws InputException {
    readings.clear();
    boolean any = false;
    for (Field field : layout.fields) {
      Reading reading = read(row, field);
      readings.add(reading);
      any |= reading != null;
    }
    if (!any) {
      throw noSequence(row, layout.fields.get(0));
    }
    for (int i = 0; i < readings.size(); i++) {
      Field field = layout.fields.get(i);
      Reading reading = readings.get(i);
      if (reading == null) {
        String gap = row.quoted() + " has no sequence in column " + field.column();
        messages.warn(row.line(), "gap", gap + "; its others are searched");
      } else {
        String name =
            options.pairs() && readings.size() == 2 ? pairName(row) : row.cell(field.names());
        messages.warn(row.line(), reading);
        String whole = name.isEmpty() ? name : name.concat(field.suffix());
        patterns.add(whole, reading, row.line(), layout.annotations.of(row));
      }
    }
  }

  /** The row's name, or else {@code FORWARD-REVERSE} from its primers' own names or sequences. */
  private String pairName(ListRow row) {
    Field first = layout.fields.get(0);
    Field second = layout.fields.get(1);
    if (first.names() == second.names() && !row.cell(first.names()).isEmpty()) {
      return row.cell(first.names());
    }
    return first.suffix().equals(Heading.Direction.FORWARD.suffix)
        ? primerName(row, first) + "-" + primerName(row, second)
        : primerName(row, second) + "-" + primerName(row, first);
  }

  private static String primerName(ListRow row, Field field) {
    String name = row.cell(field.names());
    return name.isEmpty() ? row.cell(field.column().index) : name;
  }

  /** The row's pattern in one field, or null if the cell is empty or a placeholder. */
  private @Nullable Reading read(ListRow row, Field field) throws InputException {
    ListColumn column = field.column();
    String cell = row.cell(column.index);
    if (cell.isEmpty() || (CellKind.isPlaceholder(cell) && !isAmongShortPatterns(cell, column))) {
      return null;
    }
    Reading reading = messages.read(cell, field.notation(), row.line());
    if (options.regex()) {
      return reading;
    }
    CellKind kind = CellKind.of(cell, reading.text);
    if (kind == CellKind.MISSING
        || (kind == column.content() && kind.compareTo(CellKind.NOUN) >= 0)) {
      return reading;
    }
    boolean misplaced =
        column.content().isSure()
            && !kind.isSure()
            && !new LetterCounts(reading.text).isBases()
            && layout.fields.size() == 1
            && row.firstSurePattern() >= 0;
    if (kind.compareTo(CellKind.NOUN) <= 0 || misplaced) {
      throw noSequence(row, field);
    }
    if (reading.text.length() <= SHORT_PATTERN && PatternColumns.holdsOligos(column)) {
      String odd = Reading.quote(cell) + " is searched, though far shorter than the other patterns";
      messages.warn(row.line(), "short", odd + "; if it is a remark, remove the row");
    }
    return reading;
  }

  private static boolean isAmongShortPatterns(String cell, ListColumn column) {
    return column.filled() > 0
        && column.meanLength() <= SHORT_PATTERN
        && cell.length() <= SHORT_PATTERN
        && new LetterCounts(cell).nonLetters == 0;
  }

  private InputException noSequence(ListRow row, Field field) {
    // A row that holds a pattern would still be read with # before it.
    boolean staysData = isData(row.commentedOut());
    return messages.fault(
        row.line(),
        row.quoted() + " has no sequence in column " + field.column(),
        "mend or remove the row" + (staysData ? "" : ", or begin it with #"));
  }
}
