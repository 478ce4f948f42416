package dev.lodestone.lab.web;

import static java.util.Objects.requireNonNullElse;

import dev.lodestone.lab.race.Plan;
import dev.lodestone.lab.race.Runners;
import dev.lodestone.lab.race.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A race as the page asks for it.
 *
 * @param name what to call the text; it is only ever shown
 * @param text the text in Base64, or null for random text of the alphabet and size
 */
record RaceRequest(
    @Nullable String name,
    @Nullable String text,
    int alphabet,
    int size,
    @Nullable List<String> algorithms,
    @Nullable String baseline,
    @Nullable List<String> patterns,
    @Nullable List<Integer> lengths,
    int runs) {
  static final int MAX_TEXT = 16_000_000;
  static final int MAX_BYTES = MAX_TEXT / 3 * 4 + (256 << 10);

  private static final int MAX_HEATS = 20;
  private static final int MAX_PATTERN = 4096;
  private static final int MAX_RUNS = 100;
  private static final int MAX_NAME = 255;

  Plan plan() {
    List<String> typed = list(patterns);
    List<Integer> cut = list(lengths);
    Refusal.unlessWithin(
        "the number of lengths and patterns", (long) typed.size() + cut.size(), 0, MAX_HEATS);
    typed.forEach(
        pattern -> Refusal.unlessWithin("a pattern's length", pattern.length(), 1, MAX_PATTERN));
    cut.forEach(length -> Refusal.unlessWithin("a pattern's length", length, 1, MAX_PATTERN));
    Refusal.unlessWithin("the number of runs", runs, 2, MAX_RUNS);
    return new Plan(
        list(algorithms),
        requireNonNullElse(baseline, Runners.INDEX_OF),
        typed,
        cut,
        runs,
        Plan.USUAL_SEED);
  }

  Text read() throws IOException {
    if (text == null) {
      Refusal.unlessWithin("the alphabet's size", alphabet, 1, 256);
      Refusal.unlessWithin("the text's length", size, 1, MAX_TEXT);
      return Text.random(alphabet, size, Plan.USUAL_SEED);
    }
    String shown = requireNonNullElse(name, "the text");
    Refusal.unlessWithin("the name's length", shown.length(), 1, MAX_NAME);
    byte[] bytes = Base64.getDecoder().decode(text);
    Refusal.unlessWithin("the text's length", bytes.length, 1, MAX_TEXT);
    if (bytes.length > 1 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B) {
      throw new Refusal(400, "that file is compressed; unpack it, or use 'lodestone compare'");
    }
    return Text.read(shown, new ByteArrayInputStream(bytes), MAX_TEXT);
  }

  private static <T> List<T> list(@Nullable List<T> values) {
    if (values != null && values.stream().anyMatch(Objects::isNull)) {
      throw new Refusal(400, "a list holds a null");
    }
    return values == null ? List.of() : values;
  }
}
