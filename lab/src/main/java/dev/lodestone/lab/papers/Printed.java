package dev.lodestone.lab.papers;

import dev.lodestone.lab.race.Result;
import dev.lodestone.lab.show.Grid;
import dev.lodestone.lab.show.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** A table from a paper: a row for each algorithm and a column for each pattern length. */
final class Printed {
  private final List<Integer> lengths;
  private final Map<String, List<Double>> rows = new LinkedHashMap<>();

  /** Takes a line of lengths, then for each algorithm a line of its id and its values. */
  Printed(String table) {
    List<String[]> lines = table.lines().map(line -> line.split(" +", -1)).toList();
    lengths = Arrays.stream(lines.get(0)).skip(1).map(Integer::valueOf).toList();
    for (String[] line : lines.subList(1, lines.size())) {
      rows.put(line[0], Arrays.stream(line).skip(1).map(Double::valueOf).toList());
    }
  }

  List<Integer> lengths() {
    return lengths;
  }

  List<String> algorithms() {
    return List.copyOf(rows.keySet());
  }

  double get(String algorithm, int length) {
    return Objects.requireNonNull(rows.get(algorithm)).get(lengths.indexOf(length));
  }

  /** Returns an algorithm's values at the lengths that were run. */
  List<Double> row(String algorithm, List<Result> results) {
    return results.stream().map(result -> get(algorithm, result.heat().length())).toList();
  }

  /** Returns this table with each value as a percentage of that of one algorithm. */
  ToDoubleBiFunction<String, Integer> percentOf(String base) {
    return (algorithm, length) -> 100 * get(algorithm, length) / get(base, length);
  }

  /** Returns, for each of these lengths and algorithms, whether the printed value came out. */
  Stream<Case> near(
      List<Integer> run,
      List<String> algorithms,
      double tolerance,
      ToDoubleBiFunction<String, Integer> measured) {
    return run.stream()
        .flatMap(
            m ->
                algorithms.stream()
                    .map(
                        id ->
                            Case.near(
                                id + " at m = " + m,
                                measured.applyAsDouble(id, m),
                                get(id, m),
                                tolerance)));
  }

  /** Returns a table whose cells are the measured value and, in brackets, the printed one. */
  Grid beside(
      String title, String note, List<Integer> run, ToDoubleBiFunction<String, Integer> measured) {
    return beside(title, note, run, measured, this::get);
  }

  /** As above, with the printed values converted. */
  Grid beside(
      String title,
      String note,
      List<Integer> run,
      ToDoubleBiFunction<String, Integer> measured,
      ToDoubleBiFunction<String, Integer> printed) {
    List<List<String>> cells = new ArrayList<>();
    for (int length : run) {
      Stream<String> values =
          algorithms().stream()
              .map(
                  algorithm ->
                      Numbers.brief(measured.applyAsDouble(algorithm, length))
                          + " ("
                          + Numbers.brief(printed.applyAsDouble(algorithm, length))
                          + ")");
      cells.add(Stream.concat(Stream.of(Integer.toString(length)), values).toList());
    }
    List<String> columns = Stream.concat(Stream.of("m"), algorithms().stream()).toList();
    return new Grid(title, note + "; measured (printed)", columns, cells);
  }
}
