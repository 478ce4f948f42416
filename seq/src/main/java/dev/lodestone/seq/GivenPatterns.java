package dev.lodestone.seq;

import dev.lodestone.seq.pattern.SettingsException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The patterns that come from no list, in the order given. */
final class GivenPatterns {
  /** A text, its name if it has one, and whether it is a {@code -p} that may hold several. */
  record Typed(String text, @Nullable String name, boolean several) {}

  private final List<Typed> entries = new ArrayList<>();

  void add(@Nullable String name, String text) {
    entries.add(new Typed(text, name, false));
  }

  void addSeveral(String value) {
    entries.add(new Typed(value, null, true));
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** One entry for each pattern. One without a name is dropped if it repeats another such. */
  List<Typed> singly(boolean regexp) {
    List<Typed> single = new ArrayList<>();
    Set<String> unnamed = new HashSet<>();
    for (Typed entry : entries) {
      for (String text : entry.several ? split(entry.text, regexp) : List.of(entry.text)) {
        if (entry.name != null || unnamed.add(text)) {
          single.add(new Typed(text, entry.name, false));
        }
      }
    }
    return single;
  }

  /** Splits at commas, but not within brackets, as in {@code x(2,4)}, or a regular expression. */
  private static List<String> split(String value, boolean regexp) {
    List<String> patterns = new ArrayList<>();
    int from = 0;
    boolean inBrackets = false;
    for (int at = 0; at <= value.length(); at++) {
      if (at == value.length() || (value.charAt(at) == ',' && !inBrackets && !regexp)) {
        String pattern = value.substring(from, at).strip();
        if (pattern.isEmpty()) {
          throw new SettingsException(
              "empty pattern in -p/--pattern; give letters, as in -p GAATTC");
        }
        patterns.add(pattern);
        from = at + 1;
      } else if ("([{)]}".indexOf(value.charAt(at)) >= 0) {
        inBrackets = "([{".indexOf(value.charAt(at)) >= 0;
      }
    }
    return patterns;
  }
}
