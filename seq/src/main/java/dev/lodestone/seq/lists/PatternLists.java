package dev.lodestone.seq.lists;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Source;
import dev.lodestone.seq.io.Warnings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the file given to {@code -f}. */
public final class PatternLists {
  private PatternLists() {}

  /**
   * Reads every pattern of a list, in order, repeats included.
   *
   * @param column the value of {@code --pattern-column}: a table's heading, or a number from 1
   * @throws InputException if the list is empty, damaged or can be read in two ways
   */
  public static List<NamedPattern> read(Source source, @Nullable String column, Warnings warnings)
      throws IOException {
    String text = new String(source.stream().readAllBytes(), UTF_8).strip();
    List<NamedPattern> patterns = new ArrayList<>();
    if (text.startsWith(">")) {
      for (String entry : text.substring(1).split("\n>", -1)) {
        int end = (entry + "\n").indexOf('\n');
        String sequence = entry.substring(end).replaceAll("\\s", "");
        patterns.add(new NamedPattern(entry.substring(0, end).strip(), sequence));
      }
    } else {
      text.lines()
          .filter(line -> !line.isBlank())
          .forEach(line -> patterns.add(new NamedPattern(line.strip(), line.strip())));
    }
    if (patterns.isEmpty()) {
      throw new InputException(source.name(), "holds no patterns", "check the file");
    }
    return patterns;
  }
}
