package dev.lodestone.lab.race;

import dev.lodestone.classic.Algorithm;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Who can race: the published algorithms by their ids, the engine and {@link String#indexOf}. */
public final class Runners {
  public static final String ENGINE = "lodestone";
  public static final String INDEX_OF = "indexOf";

  /** Those raced when none is chosen: one of each family. */
  public static final List<String> USUAL =
      List.of("naive", "boyer-moore", "quick-search", "ssabs", "fqs", "scut");

  private Runners() {}

  /**
   * Returns the chosen ones, of which {@code all} is the whole catalogue, and the two that always
   * run.
   *
   * @throws IllegalArgumentException if one is unknown
   */
  public static List<String> field(List<String> chosen) {
    Stream<String> named =
        chosen.stream()
            .flatMap(
                id ->
                    id.equals("all")
                        ? Algorithm.all().stream().map(Algorithm::id)
                        : Stream.of(byName(id)));
    return Stream.concat(named, Stream.of(INDEX_OF, ENGINE)).distinct().toList();
  }

  /**
   * Returns the id of a runner.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public static String byName(String name) {
    if (name.equalsIgnoreCase(ENGINE) || name.equalsIgnoreCase("engine")) {
      return ENGINE;
    }
    if (name.equalsIgnoreCase(INDEX_OF) || name.equalsIgnoreCase("String.indexOf")) {
      return INDEX_OF;
    }
    return Algorithm.byId(name).id();
  }

  /** Returns the published algorithm behind a runner, told the size of the text's alphabet. */
  static Optional<Algorithm> algorithm(String id, int alphabetSize) {
    return isPublished(id)
        ? Optional.of(Algorithm.byId(id).withAlphabetSize(alphabetSize))
        : Optional.empty();
  }

  static boolean isPublished(String id) {
    return !id.equals(ENGINE) && !id.equals(INDEX_OF);
  }
}
