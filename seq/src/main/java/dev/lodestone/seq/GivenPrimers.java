package dev.lodestone.seq;

import dev.lodestone.seq.pattern.SettingsException;
import dev.lodestone.seq.pattern.list.PrimerPair;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The primer pairs that come from no list. */
final class GivenPrimers {
  private record Given(String name, String forward, String reverse) {}

  private final List<Given> named = new ArrayList<>();
  @Nullable String forward;
  @Nullable String reverse;

  void add(String name, String forwardPrimer, String reversePrimer) {
    named.add(
        new Given(
            Objects.requireNonNull(name),
            Objects.requireNonNull(forwardPrimer),
            Objects.requireNonNull(reversePrimer)));
  }

  boolean isEmpty() {
    return named.isEmpty() && forward == null && reverse == null;
  }

  /** Adds the primers to an empty list, and returns the pairs that they make. */
  List<PrimerPair> listIn(GivenPatterns primers) {
    List<Given> all = new ArrayList<>(named);
    if (forward != null && reverse != null) {
      all.add(0, new Given(forward + "-" + reverse, forward, reverse));
    } else if (forward != null || reverse != null) {
      throw new SettingsException("a primer has no mate; give both -F/--forward and -R/--reverse");
    }
    List<PrimerPair> pairs = new ArrayList<>();
    for (Given pair : all) {
      int first = 2 * pairs.size();
      pairs.add(new PrimerPair(pair.name, List.of(first), List.of(first + 1), 0, 0));
      primers.add(pair.forward, pair.forward);
      primers.add(pair.reverse, pair.reverse);
    }
    return pairs;
  }
}
