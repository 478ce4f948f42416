package dev.lodestone.classic;

import java.util.List;

/**
 * Everything that one search did. Positions count from 0.
 *
 * @param matches where each occurrence starts
 * @param counters the totals
 * @param steps the attempts, in order
 * @param tables what preprocessing built
 */
public record Trace(
    List<Integer> matches, Counters counters, List<Step> steps, List<Table> tables) {
  /**
   * One attempt.
   *
   * @param window the text position under the pattern's first symbol
   * @param known pattern positions known to match before the attempt began
   * @param comparisons the tests, in the order made
   * @param match whether the window is an occurrence
   * @param shift how far the window then moves; 0 if the search ends without asking
   * @param rule the name of the rule that decided the shift
   * @param reason the same as a sentence, with the values looked up
   * @param cells the table cells looked up for the shift
   * @param lookedUp the text symbols that led to those cells, as offsets from the window
   */
  public record Step(
      int window,
      List<Integer> known,
      List<Comparison> comparisons,
      boolean match,
      int shift,
      String rule,
      String reason,
      List<Cell> cells,
      List<Integer> lookedUp) {}

  /**
   * One test of a text symbol.
   *
   * @param position the index in the pattern
   * @param equal the outcome
   * @param state the automaton's state when it read the symbol; -1 for other algorithms
   */
  public record Comparison(int position, boolean equal, int state) {}

  /**
   * A preprocessing table, ready to print. A symbol that is not visible ASCII is written as two hex
   * digits, and a space as {@code SP}.
   *
   * @param name its name
   * @param note how to read it
   * @param columns the headings; the first is that of the row labels
   * @param rows the rows, each beginning with its label
   */
  public record Table(String name, String note, List<String> columns, List<List<String>> rows) {}

  /**
   * A place in a table.
   *
   * @param table the table's name
   * @param row the row's label
   * @param column the column's heading
   */
  public record Cell(String table, String row, String column) {}
}
