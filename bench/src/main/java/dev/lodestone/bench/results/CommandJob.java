package dev.lodestone.bench.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A command of ours, as a rule beside another. Each is a paragraph of "key: value" lines in its
 * section's file, under src/main/resources/commands. Bash runs the commands in the corpus.
 *
 * <ul>
 *   <li>{@code what}, {@code peer}: the pages' names for the job and for the other command
 *   <li>{@code ours}, {@code theirs}: the commands
 *   <li>{@code check}: a command that fails unless the results are right; see src/main/sh/checks.sh
 *   <li>{@code scale}: "A / B" if the peer reads the smaller file B in place of A, so that its time
 *       is multiplied by the ratio of their sizes; A is named twice if the peer reads one strand
 *   <li>{@code runs}: how often ours and theirs run; "3 and 3" if it is left out
 *   <li>{@code summary}: puts the job on the first page
 *   <li>the targets: at least {@code speed} times the peer's speed, at most {@code time} times its
 *       time, at most so many {@code seconds} and MB of {@code memory}, and at least a {@code rate}
 *       in MB/s of the file that ends our command
 * </ul>
 */
public record CommandJob(BenchSection section, Map<String, String> values) {
  private static final Set<String> REQUIRED = Set.of("what", "ours", "check");
  private static final Set<String> OPTIONAL =
      Set.of(
          "peer", "theirs", "scale", "runs", "summary", "speed", "time", "seconds", "memory",
          "rate");

  public static List<CommandJob> of(BenchSection section) {
    String name = "/commands/" + section.id() + ".txt";
    try (InputStream in =
        Objects.requireNonNull(CommandJob.class.getResourceAsStream(name), name)) {
      return parse(section, new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<CommandJob> parse(BenchSection section, String text) {
    return Arrays.stream(text.replaceAll("(?m)^#.*\n", "").split("\n\n", -1))
        .filter(paragraph -> !paragraph.isBlank())
        .map(paragraph -> new CommandJob(section, values(paragraph.strip())))
        .toList();
  }

  private static Map<String, String> values(String paragraph) {
    Map<String, String> values = new HashMap<>();
    for (String line : paragraph.lines().toList()) {
      String[] pair = line.split(": ", 2);
      boolean isKnown = REQUIRED.contains(pair[0]) || OPTIONAL.contains(pair[0]);
      if (pair.length < 2 || !isKnown || values.put(pair[0], pair[1]) != null) {
        throw new IllegalArgumentException("an unknown or repeated key: " + line);
      }
    }
    if (!values.keySet().containsAll(REQUIRED)) {
      throw new IllegalArgumentException("a job needs all of " + REQUIRED + ": " + paragraph);
    }
    return Map.copyOf(values);
  }

  /** Returns the name under which its results are kept. */
  public String name() {
    return section.id() + " " + get("what");
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  /** Returns a key's value, or empty. */
  public String get(String key) {
    return values.getOrDefault(key, "");
  }

  public int ourRuns() {
    return runs(0);
  }

  public int theirRuns() {
    return has("theirs") ? runs(1) : 0;
  }

  private int runs(int side) {
    return Integer.parseInt(values.getOrDefault("runs", "3 and 3").split(" and ", -1)[side]);
  }
}
