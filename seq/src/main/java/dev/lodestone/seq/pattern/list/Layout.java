package dev.lodestone.seq.pattern.list;

import static java.util.stream.Collectors.joining;

import dev.lodestone.seq.io.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which column of a table holds the sequences and which the names.
 *
 * @param look how the sequences look, as a rule
 * @param names the column counted from 0, or -1 if patterns are called by their text
 */
record Layout(@Nullable Row header, Column sequences, Look look, int names) {
  static final String CHOOSE = "choose one with --pattern-column";

  /** A column of such words beside shorter bases may be peptides beside names like GATA. */
  private static final int PEPTIDE_LENGTH = 8;

  /** Judges a sample that is not empty; {@code choice} is the user's column, if any. */
  static Layout of(List<Row> sample, @Nullable String choice, Lines lines) throws InputException {
    boolean byNumber = choice != null && choice.matches("\\d{1,9}");
    Row header = Header.find(sample, byNumber ? null : choice);
    List<Row> body =
        sample.stream()
            .filter(row -> header == null || row.line() > header.line())
            .filter(row -> !row.isComment() || row.filled() > 1)
            .toList();
    List<Column> columns = columns(header, body);
    int rows = columns.stream().mapToInt(column -> column.count(Look.LIKELY)).max().orElse(0);
    List<Column> candidates =
        choice == null
            ? candidates(columns, rows, body)
            : those(
                columns,
                column ->
                    byNumber
                        ? column.index + 1 == Integer.parseInt(choice)
                        : column.title.equalsIgnoreCase(choice));
    long line = header == null ? sample.get(0).line() : header.line();
    if (candidates.isEmpty()) {
      throw choice == null
          ? lines.fault(line, "no column holds sequences", "give FASTA, a table, or one a line")
          : lines.fault(
              line,
              "there is no column " + Oligo.quote(choice),
              "give --pattern-column a heading, or a number up to " + columns.size());
    }
    if (candidates.size() > 1) {
      String which = candidates.stream().limit(5).map(Column::toString).collect(joining(" and "));
      throw lines.fault(line, "columns " + which + " could each be the sequence", CHOOSE);
    }
    Column sequences = candidates.get(0);
    return new Layout(header, sequences, sequences.look(rows), names(columns, sequences, rows));
  }

  private static List<Column> columns(@Nullable Row header, List<Row> body) {
    List<Column> columns = new ArrayList<>();
    if (header != null) {
      header.cells().forEach(title -> columns.add(new Column(columns.size(), title)));
    }
    for (Row row : body) {
      for (int i = 0; i < row.cells().size(); i++) {
        if (i == columns.size()) {
          columns.add(new Column(i, ""));
        }
        columns.get(i).add(row.cell(i));
      }
    }
    return columns;
  }

  /** The columns that could be the sequence. */
  private static List<Column> candidates(List<Column> columns, int rows, List<Row> body) {
    List<Column> open = preferring(columns, column -> !column.heading.isLabel());
    List<Column> headed = those(open, column -> column.heading == Heading.SEQUENCE);
    List<Column> bases =
        those(open, column -> column.look(rows) == Look.CERTAIN || column.holdsOligo());
    List<Column> found;
    if (!bases.isEmpty()) {
      double length = bases.stream().mapToDouble(Column::meanLength).max().orElseThrow();
      Predicate<Column> peptides =
          column ->
              column.look(rows) == Look.LIKELY
                  && (column.heading == Heading.SEQUENCE
                      || (headed.isEmpty()
                          && column.isUpperCase()
                          && column.meanLength() >= PEPTIDE_LENGTH
                          && column.meanLength() > length));
      found = those(open, column -> bases.contains(column) || peptides.test(column));
    } else if (!headed.isEmpty()) {
      found = headed;
    } else {
      found = those(open, column -> column.look(rows) != Look.UNLIKE);
      found = preferring(found, column -> column.look(rows) == Look.LIKELY);
      found = preferring(found, column -> column.heading == Heading.THING);
    }
    // A pattern's name may be its own text.
    boolean copies = found.size() == 2 && isCopy(found.get(0), found.get(1), body);
    return copies ? found.subList(1, 2) : found;
  }

  private static boolean isCopy(Column one, Column other, List<Row> body) {
    return body.stream().allMatch(row -> row.cell(one.index).equals(row.cell(other.index)));
  }

  private static int names(List<Column> columns, Column sequences, int rows) {
    List<Column> others = those(columns, column -> !column.isEmpty() && !column.equals(sequences));
    List<Column> labels = those(others, column -> column.heading.isLabel());
    if (!labels.isEmpty()) {
      return labels.stream().max(Comparator.comparing(column -> column.heading)).get().index;
    }
    // Not another sequence, a known extra, or a figure such as Tm after the sequence.
    others =
        those(
            others,
            column ->
                column.look(rows) != Look.CERTAIN
                    && column.heading != Heading.OTHER
                    && (column.index < sequences.index || !column.isNumeric()));
    others = preferring(others, column -> column.heading == Heading.THING);
    others = preferring(others, column -> column.index < sequences.index);
    others = preferring(others, column -> !column.isNumeric());
    return others.isEmpty() ? -1 : others.get(0).index;
  }

  private static List<Column> those(List<Column> columns, Predicate<Column> test) {
    return columns.stream().filter(test).toList();
  }

  /** Those that pass the test, or all if none does. */
  private static List<Column> preferring(List<Column> columns, Predicate<Column> test) {
    List<Column> passed = those(columns, test);
    return passed.isEmpty() ? columns : passed;
  }
}
