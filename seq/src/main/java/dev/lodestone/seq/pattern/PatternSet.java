package dev.lodestone.seq.pattern;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.seq.pattern.list.PatternLists;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The patterns of a search in the order given, each with its name and where it came from. */
public final class PatternSet {
  private static final int SHOWN_LENGTH = 60;

  private final List<Origin> origins = new ArrayList<>();
  private int size;

  /** A list of patterns, the index of its first, and its file: null for those given as options. */
  private record Origin(List<NamedPattern> list, int first, @Nullable String file) {}

  /** Begins with the patterns given as options. */
  public PatternSet(List<NamedPattern> given) {
    origins.add(new Origin(given, 0, null));
    size = given.size();
  }

  /** Adds the patterns of a list, which is kept and not copied. */
  public void add(String file, List<NamedPattern> list) throws InputException {
    origins.add(new Origin(list, size, file));
    size += list.size();
    if (size > PatternLists.MAX_PATTERNS) {
      throw refusal(
          PatternLists.MAX_PATTERNS,
          new PatternFault("is past the limit of 5,000,000 patterns", "split the list"));
    }
  }

  /** Some of the patterns, given by ascending index. Errors still name their file and line. */
  public PatternSet subset(int[] indexes) {
    PatternSet subset = new PatternSet(List.of());
    for (Origin origin : origins) {
      List<NamedPattern> kept = new ArrayList<>();
      int end = origin.first() + origin.list().size();
      for (int i = subset.size; i < indexes.length && indexes[i] < end; i++) {
        kept.add(origin.list().get(indexes[i] - origin.first()));
      }
      subset.origins.add(new Origin(kept, subset.size, origin.file()));
      subset.size += kept.size();
    }
    return subset;
  }

  public int size() {
    return size;
  }

  public NamedPattern get(int index) {
    Origin origin = origin(index);
    return origin.list().get(index - origin.first());
  }

  private Origin origin(int index) {
    int at = origins.size() - 1;
    while (origins.get(at).first() > index) {
      at--;
    }
    return origins.get(at);
  }

  /**
   * Returns the error for a pattern from a list.
   *
   * @throws SettingsException instead, if the pattern was given as an option
   */
  public InputException refusal(int index, PatternFault fault) {
    String problem = describe(index) + " " + fault.problem;
    String file = origin(index).file();
    if (file == null) {
      throw new SettingsException(problem + "; " + fault.remedy, fault);
    }
    return new InputException(file, get(index).line(), problem, fault.remedy);
  }

  /** The pattern as a message names it. */
  public String describe(int index) {
    NamedPattern pattern = get(index);
    String text = pattern.name().equals(pattern.text()) ? "" : " (" + cut(pattern.text()) + ")";
    return "pattern '" + cut(pattern.name()) + "'" + text;
  }

  private static String cut(String text) {
    String shown = text.length() <= SHOWN_LENGTH ? text : text.substring(0, SHOWN_LENGTH) + "...";
    return shown.replaceAll("\\p{Cntrl}", " ");
  }
}
