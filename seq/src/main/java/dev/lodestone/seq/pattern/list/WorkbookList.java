package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.pattern.list.xlsx.Workbook;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A list in an Excel workbook: chooses the sheet, which is then read as its CSV would be. */
final class WorkbookList {
  private final String file;
  private final Workbook workbook;
  private final ListOptions options;

  WorkbookList(String file, Workbook workbook, ListOptions options) {
    this.file = file;
    this.workbook = workbook;
    this.options = options;
  }

  List<NamedPattern> read(Warnings warnings) throws IOException {
    int sheet = options.sheet() == null ? detected(warnings) : chosen(options.sheet());
    return PatternLists.read(lines(sheet), options, warnings);
  }

  private ListLines lines(int sheet) throws IOException {
    String name = file + ", sheet " + Reading.quote(workbook.sheetNames().get(sheet));
    // Commas do not separate regular expressions.
    return new ListLines(name, workbook.text(sheet, options.regex() ? '\t' : ','));
  }

  private int chosen(String choice) throws InputException {
    List<String> names = workbook.sheetNames();
    StringJoiner all = new StringJoiner(", ");
    for (int sheet = 0; sheet < names.size(); sheet++) {
      if (names.get(sheet).equalsIgnoreCase(choice)) {
        return sheet;
      }
      all.add(Reading.quote(names.get(sheet)));
    }
    for (int sheet = 0; sheet < names.size(); sheet++) {
      if (choice.equals(Integer.toString(sheet + 1))) {
        return sheet;
      }
    }
    throw new InputException(
        file, "has no sheet " + Reading.quote(choice), "give --sheet one of " + all);
  }

  private int detected(Warnings warnings) throws IOException {
    List<Integer> filled = new ArrayList<>();
    List<Integer> withPatterns = new ArrayList<>();
    for (int sheet = 0; sheet < workbook.sheetNames().size(); sheet++) {
      List<String> sample = workbook.isHidden(sheet) ? List.of() : lines(sheet).sample();
      if (!String.join("", sample).isBlank()) {
        filled.add(sheet);
      }
      if (hasPatterns(sample)) {
        withPatterns.add(sheet);
      }
    }
    List<Integer> candidates = withPatterns.isEmpty() ? filled : withPatterns;
    if (candidates.size() > 1) {
      StringJoiner others = new StringJoiner(", ");
      for (int sheet : candidates.subList(1, candidates.size())) {
        others.add(Reading.quote(workbook.sheetNames().get(sheet)));
      }
      String first = Reading.quote(workbook.sheetNames().get(candidates.get(0)));
      warnings.warn(
          file + ": read sheet " + first + " and not " + others + "; choose one with --sheet");
    }
    return candidates.isEmpty() ? 0 : candidates.get(0);
  }

  /** A sheet of notes has no cell that is plainly a pattern, nor one that heads them. */
  private boolean hasPatterns(List<String> sample) {
    for (String line : sample) {
      for (String cell : line.replace("\"", "").split(options.regex() ? "\t" : ",", -1)) {
        Heading heading = Heading.of(cell);
        if (heading.known() ? heading.isPlainSequence() : isPlainPattern(cell.strip())) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isPlainPattern(String cell) {
    CellKind kind = CellKind.of(cell);
    LetterCounts counts = new LetterCounts(Notation.textOf(cell));
    return kind.isSure()
        || (options.regex() && RegexCells.looksLikeExpression(cell))
        || (kind == CellKind.PEPTIDE
            && counts.isMostlyCapitals()
            && counts.letters >= PatternColumns.PEPTIDE_LENGTH
            && !counts.hasAny("BJOUZ"));
  }
}
