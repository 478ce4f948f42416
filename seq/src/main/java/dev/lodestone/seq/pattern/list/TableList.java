package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVException;
import org.jspecify.annotations.Nullable;

/** A list as a table. Each row is a pattern, a title, a header or a comment, or else an error. */
final class TableList {
  /** What R, pandas and people write in an empty cell. Each would pass for IUPAC codes. */
  private static final Set<String> NO_VALUE = Set.of("NA", "NaN", "nan", "TBD", "tbd");

  private final Lines lines;
  private final Layout layout;
  private final boolean columnChosen;
  private final PackedPatterns patterns;
  private final Warnings warnings;

  private TableList(
      Lines lines,
      Layout layout,
      boolean columnChosen,
      PackedPatterns patterns,
      Warnings warnings) {
    this.lines = lines;
    this.layout = layout;
    this.columnChosen = columnChosen;
    this.patterns = patterns;
    this.warnings = warnings;
  }

  static void read(Lines lines, @Nullable String column, PackedPatterns patterns, Warnings warnings)
      throws IOException {
    Rows rows = Rows.of(lines, Dialect.of(lines.sample()));
    try {
      List<Row> sample = new ArrayList<>();
      Row row;
      while ((row = rows.next()) != null) {
        sample.add(row);
        if (row.line() >= lines.sample().size()) {
          break;
        }
      }
      if (sample.isEmpty()) {
        return;
      }
      Layout layout = Layout.of(sample, column, lines);
      TableList list = new TableList(lines, layout, column != null, patterns, warnings);
      for (Row sampled : sample) {
        list.accept(sampled);
      }
      while (row != null && (row = rows.next()) != null) {
        list.accept(row);
      }
    } catch (CSVException e) {
      throw lines.fault(
          rows.line(),
          "a quoted cell is not closed, or text follows its closing quote",
          "quote the whole cell and double the quotes in it");
    }
  }

  private void accept(Row row) throws InputException {
    String cell = row.cell(layout.sequences().index);
    Row header = layout.header();
    if (header != null && row.line() <= header.line()) {
      if (row.line() < header.line() && !row.isComment()) {
        acceptAboveHeader(row, cell);
      }
    } else if (isRepeatedHeader(row, cell) || (row.isComment() && !isPattern(cell))) {
      return;
    } else if (header == null && patterns.isEmpty()) {
      acceptLeading(row, cell);
    } else {
      add(row, cell);
    }
  }

  private void acceptAboveHeader(Row row, String cell) throws InputException {
    if (isPeptideAmongPeptides(cell)) {
      add(row, cell);
    } else if (Look.isNucleotides(cell) && Heading.of(cell) == Heading.NONE) {
      warnSkipped(row);
    }
  }

  private void warnSkipped(Row row) {
    warnings.warn(lines.remark(row.line(), "skipped " + row.quoted() + " as a title or header"));
  }

  /** Lists that were joined each bring their header. */
  private boolean isRepeatedHeader(Row row, String cell) {
    Row header = layout.header();
    return (header != null && row.cells().equals(header.cells()))
        || Heading.of(cell) == Heading.SEQUENCE;
  }

  /** A row above which there is neither a pattern nor a known header. */
  private void acceptLeading(Row row, String cell) throws InputException {
    boolean loneHeading = row.filled() == 1 && Heading.of(cell) != Heading.NONE;
    boolean oddPeptide =
        layout.look() != Look.CERTAIN && Look.of(cell) == Look.LIKELY && !isPattern(cell);
    if (loneHeading ? cell.equals("PEPTIDE") : oddPeptide) {
      if (!columnChosen) {
        throw lines.fault(
            row.line(),
            Oligo.quote(cell) + " could be a heading or a pattern",
            "remove the row, or search for it with --pattern-column "
                + (layout.sequences().index + 1));
      }
      add(row, cell);
    } else if (loneHeading || row.cell(0).startsWith("sep=")) {
      return;
    } else if (isPattern(cell) || holdsBases(row)) {
      add(row, cell);
    } else {
      warnSkipped(row);
    }
  }

  private static boolean holdsBases(Row row) {
    return row.cells().stream().anyMatch(cell -> Look.of(cell) == Look.CERTAIN);
  }

  private boolean isPattern(String cell) {
    Look look = Look.of(cell);
    boolean sameCase = Look.isUpperCase(cell) == layout.sequences().isUpperCase();
    return look == Look.CERTAIN
        || Look.isNucleotides(Oligo.bare(cell))
        || (look != Look.UNLIKE && Look.isUpperCase(cell.replace("x", "")))
        || (look == Look.LIKELY && sameCase && layout.look() != Look.CERTAIN);
  }

  private boolean isPeptideAmongPeptides(String cell) {
    return layout.look() == Look.LIKELY
        && Look.of(cell) == Look.LIKELY
        && Look.isUpperCase(cell) == layout.sequences().isUpperCase()
        && Heading.of(cell) == Heading.NONE;
  }

  /** Whether the cell is mere text, or a name while the row has its bases in another column. */
  private boolean isMisplaced(Row row, String cell) {
    Look look = Look.of(cell);
    if (look == Look.UNLIKE || (row.filled() > 1 && NO_VALUE.contains(cell))) {
      return true;
    }
    boolean amongBases = layout.look() == Look.CERTAIN;
    return amongBases && look != Look.CERTAIN && !Look.isBases(cell) && holdsBases(row);
  }

  private void add(Row row, String cell) throws InputException {
    String text = Oligo.pattern(cell, lines, row.line());
    if (text.isEmpty() || isMisplaced(row, cell)) {
      throw lines.fault(
          row.line(),
          row.quoted() + " has no sequence in column " + layout.sequences(),
          "mend or remove the row, or begin it with #");
    }
    if (row.cells().size() == 1 && !columnChosen && Look.mayIncludeName(cell)) {
      throw lines.fault(
          row.line(),
          row.quoted() + " could be a name and a sequence, or one sequence",
          "part them with a tab or comma, or join them with --pattern-column 1");
    }
    patterns.add(row.cell(layout.names()), text, row.line());
  }
}
