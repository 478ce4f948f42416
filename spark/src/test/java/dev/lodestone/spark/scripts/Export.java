package dev.lodestone.spark.scripts;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat_ws;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** One search, which both Spark and the command write out as tab-separated text. */
final class Export {
  private final String launcher;
  private final Path scratch;
  private final String file;
  private final Map<String, String> options = new HashMap<>();

  /** Takes the launcher, a scratch folder, the file, then options as NAME=VALUE or NAME. */
  Export(String[] words) {
    launcher = words[0];
    scratch = Path.of(words[1]);
    file = Path.of(words[2]).toAbsolutePath().toString();
    for (String word : List.of(words).subList(3, words.length)) {
      String[] parts = word.split("=", 2);
      options.put(parts[0], parts.length == 1 ? "true" : parts[1]);
    }
  }

  /** Searches the file and writes the rows in a format of Spark's. Returns the seconds. */
  double bySpark(SparkSession spark, String format) {
    return bySpark(spark, format, file);
  }

  /** Loads a file anew, so that neither cuts nor compiled patterns are kept from an earlier run. */
  double bySpark(SparkSession spark, String format, String path) {
    long began = System.nanoTime();
    Dataset<Row> hits = spark.read().format("lodestone").options(options).load(path).drop("file");
    if (!options.containsKey("max-mismatch")) {
      hits = hits.drop("mismatches");
    }
    Column[] columns = Stream.of(hits.columns()).map(name -> col(name)).toArray(Column[]::new);
    Dataset<Row> lines = hits.select(concat_ws("\t", columns));
    lines.write().format(format).mode("overwrite").save(scratch + "/" + format);
    return (System.nanoTime() - began) / 1e9;
  }

  /** Runs the command on one thread. Returns the seconds. */
  double byCommand() throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(launcher, "locate", "-j", "1", file));
    options.forEach(
        (name, value) -> words.add("--" + name + (value.equals("true") ? "" : "=" + value)));
    ProcessBuilder command =
        new ProcessBuilder(words).inheritIO().redirectOutput(scratch.resolve("command").toFile());
    long began = System.nanoTime();
    if (command.start().waitFor() != 0) {
      throw new IOException("the command failed");
    }
    return (System.nanoTime() - began) / 1e9;
  }

  /** Checks that the last runs of the two, as text, wrote the same rows, and returns how many. */
  int sameRows() throws IOException {
    List<String> expected = new ArrayList<>(Files.readAllLines(scratch.resolve("command")));
    expected.remove(0);
    List<String> found = new ArrayList<>();
    try (var parts = Files.newDirectoryStream(scratch.resolve("text"), "part-*")) {
      for (Path part : parts) {
        found.addAll(Files.readAllLines(part));
      }
    }
    expected.sort(null);
    found.sort(null);
    if (found.isEmpty() || !found.equals(expected)) {
      throw new IllegalStateException(
          "the rows differ or are none: Spark " + found.size() + ", command " + expected.size());
    }
    return found.size();
  }
}
