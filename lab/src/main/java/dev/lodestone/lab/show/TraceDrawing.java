package dev.lodestone.lab.show;

import static java.util.stream.Collectors.joining;

import dev.lodestone.classic.Algorithm;
import dev.lodestone.classic.Counters;
import dev.lodestone.classic.Trace;
import java.io.IOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws a trace for the terminal as the papers do. Each attempt shows the text, the outcomes, the
 * pattern at its window, and the order of the comparisons.
 */
public final class TraceDrawing {
  /** The text is cut to about this many columns around the window. */
  private static final int COLUMNS = 96;

  private static final String BOLD = "1";
  private static final String EQUAL = "1;32";
  private static final String UNEQUAL = "1;31";
  private static final String KNOWN = "36";
  private static final String LOOKED_UP = "1;33";
  private static final String PLAIN = "";

  private record Mark(String sign, String style, String order) {}

  private final byte[] pattern;
  private final byte[] text;
  private final boolean colour;
  private final int symbolWidth;

  public TraceDrawing(byte[] pattern, byte[] text, boolean colour) {
    this.pattern = pattern.clone();
    this.text = text.clone();
    this.colour = colour;
    symbolWidth = Math.max(widest(pattern), widest(text));
  }

  public void write(Algorithm algorithm, Trace trace, Appendable out) throws IOException {
    out.append(
        paint(algorithm.name(), BOLD)
            + ", "
            + algorithm.citation()
            + "\n"
            + algorithm.idea()
            + "\n");
    for (Trace.Table table : trace.tables()) {
      out.append("\n" + paint("Table: " + table.name(), BOLD) + ". " + table.note() + "\n");
      out.append(new Grid("", "", table.columns(), table.rows()).aligned().indent(2));
    }
    if (!trace.steps().isEmpty()) {
      out.append(
          "\n| equal   x unequal   . known already   ^ looked up   1 2 3 order of comparisons\n");
    }
    int widestOrder =
        trace.steps().stream()
            .flatMap(step -> marks(step).values().stream())
            .mapToInt(mark -> mark.order().length())
            .max()
            .orElse(0);
    int number = 0;
    for (Trace.Step step : trace.steps()) {
      out.append("\n" + paint("Attempt " + ++number, BOLD) + ", window " + step.window());
      out.append(step.match() ? ": " + paint("match", EQUAL) + "\n" : "\n");
      out.append(alignment(step, Math.max(symbolWidth, widestOrder) + 1))
          .append(caption(step).indent(2));
    }
    out.append("\n" + paint(totals(trace), BOLD) + "\n");
  }

  /** Returns what to draw at each offset from the window. */
  private static Map<Integer, Mark> marks(Trace.Step step) {
    Map<Integer, Mark> marks = new HashMap<>();
    step.lookedUp().forEach(offset -> marks.put(offset, new Mark("^", LOOKED_UP, "")));
    step.known().forEach(position -> marks.put(position, new Mark(".", KNOWN, "")));
    int order = 0;
    for (Trace.Comparison test : step.comparisons()) {
      Mark earlier = marks.get(test.position());
      String label =
          (earlier == null || earlier.order().isEmpty() ? "" : earlier.order() + ",") + ++order;
      marks.put(
          test.position(),
          test.equal() ? new Mark("|", EQUAL, label) : new Mark("x", UNEQUAL, label));
    }
    return marks;
  }

  private String alignment(Trace.Step step, int width) {
    int needed = pattern.length + 2;
    int visible = Math.max(needed, COLUMNS / width);
    // The view turns by whole pages, so that the pattern is seen to move along a still text.
    int page = visible - needed + 1;
    int from = Math.max(0, Math.min(step.window() / page * page, text.length - visible));
    int to = Math.min(text.length, from + visible);
    Map<Integer, Mark> marks = marks(step);
    List<StringBuilder> lines = Stream.generate(() -> new StringBuilder(" ")).limit(4).toList();
    for (int k = from; k < to; k++) {
      int i = k - step.window();
      Mark mark = marks.getOrDefault(i, new Mark("", PLAIN, ""));
      List<String> cells =
          List.of(
              symbol(text[k]),
              mark.sign(),
              i >= 0 && i < pattern.length ? symbol(pattern[i]) : "",
              mark.order());
      for (int line = 0; line < cells.size(); line++) {
        String cell = cells.get(line);
        lines.get(line).append(" ".repeat(width - cell.length())).append(paint(cell, mark.style()));
      }
    }
    if (from > 0 || to < text.length) {
      lines.get(0).append("  (" + from + " to " + (to - 1) + ")");
    }
    return lines.stream().map(line -> line.toString().stripTrailing() + "\n").collect(joining());
  }

  private static String caption(Trace.Step step) {
    String states =
        step.comparisons().stream()
            .filter(test -> test.state() >= 0)
            .map(test -> Integer.toString(test.state()))
            .collect(joining(", "));
    return (states.isEmpty() ? "" : "State at each read: " + states + ".\n")
        + (step.shift() > 0 ? "Shift " + step.shift() + ". " : "")
        + step.reason();
  }

  private static String totals(Trace trace) {
    Counters counters = trace.counters();
    String matches = trace.matches().stream().map(String::valueOf).collect(joining(", "));
    return counted(counters.attempts(), "attempt")
        + ", "
        + counted(counters.comparisons(), "comparison")
        + (counters.filterTests() > 0 ? ", " + counted(counters.filterTests(), "filter test") : "")
        + ", "
        + switch (trace.matches().size()) {
          case 0 -> "no match";
          case 1 -> "1 match at " + matches;
          default -> trace.matches().size() + " matches at " + matches;
        };
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static int widest(byte[] bytes) {
    return IntStream.range(0, bytes.length).map(i -> symbol(bytes[i]).length()).max().orElse(1);
  }

  private static String symbol(byte symbol) {
    return symbol >= ' ' && symbol < 0x7F
        ? Character.toString(symbol)
        : HexFormat.of().withUpperCase().toHexDigits(symbol);
  }

  private String paint(String cell, String style) {
    return colour && !style.isEmpty() && !cell.isEmpty()
        ? "\u001B[" + style + "m" + cell + "\u001B[0m"
        : cell;
  }
}
