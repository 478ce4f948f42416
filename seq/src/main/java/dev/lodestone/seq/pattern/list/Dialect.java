package dev.lodestone.seq.pattern.list;

import java.io.IOException;
import java.util.List;

/**
 * How a table's lines part into cells. One pattern a line is a table of one column.
 *
 * @param quotes whether a cell may be put in double quotes
 */
record Dialect(char delimiter, boolean quotes) {
  /** Of delimiters that serve equally well, the first is the least likely to be mere text. */
  private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|');

  /** Picks the delimiter that lays bare the most patterns. */
  static Dialect of(List<String> sample) throws IOException {
    String text = String.join("\n", sample);
    Dialect best = new Dialect('\t', false);
    int bestScore = -1;
    for (char delimiter : DELIMITERS) {
      if (delimiter == '\t' || text.indexOf(delimiter) >= 0) {
        Dialect quoting = new Dialect(delimiter, true);
        Dialect plain = new Dialect(delimiter, false);
        Rows.Sample quoted = Rows.sample(text, quoting);
        List<Row> rows = quoted.wellFormed() ? quoted.rows() : Rows.sample(text, plain).rows();
        int score = 2 * score(rows) + (quoted.wellFormed() ? 1 : 0);
        if (score > bestScore) {
          bestScore = score;
          // A stray quote is plain text between tabs, but damage in CSV.
          boolean tabbed = delimiter == '\t' && !quoted.wellFormed();
          best = tabbed ? plain : quoting;
        }
      }
    }
    return best;
  }

  /** Each row counts for its best cell; one that still holds a delimiter was not laid bare. */
  private static int score(List<Row> rows) {
    int score = 0;
    for (Row row : rows) {
      int best = 0;
      for (String cell : row.cells()) {
        String outsideRepeats = cell.contains("(") ? cell.replaceAll("\\(\\d+,\\d+\\)", "") : cell;
        boolean bare = DELIMITERS.stream().allMatch(c -> outsideRepeats.indexOf(c) < 0);
        Look look = bare ? Look.of(cell.replace("\"", "")) : Look.UNLIKE;
        best = Math.max(best, look == Look.CERTAIN ? 4 : look == Look.UNLIKE ? 0 : 1);
      }
      score += best;
    }
    return score;
  }
}
