package dev.lodestone.seq.pattern;

import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.seq.pattern.list.NotationException;
import dev.lodestone.seq.pattern.list.PatternLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The patterns of a run in the order given, checked for all that is true of any sequence type. */
public final class Patterns {

  /** The most positions in all patterns together. */
  private static final int MAX_TOTAL_LENGTH = 200_000_000;

  private static final int SHOWN_LENGTH = 60;

  private final Settings settings;

  private final Elements elements = new Elements();

  private final List<Origin> origins = new ArrayList<>();
  private int size;

  /** A list of patterns, the index of its first, and its file: null for those given as options. */
  private record Origin(List<NamedPattern> list, int first, @Nullable String file) {}

  /** Where each pattern begins when all are written out in a row, and then their total length. */
  private int[] offsets = new int[16];

  /** Every letter that a pattern has. */
  private long letters;

  /**
   * Begins with the patterns given as options.
   *
   * @throws SettingsException if one cannot be used
   */
  public Patterns(Settings settings, Warnings warnings) throws InputException {
    this.settings = settings;
    List<NamedPattern> given;
    try {
      given = PatternLists.given(settings.patterns(), settings.listOptions(), warnings);
    } catch (NotationException e) {
      throw new SettingsException(String.valueOf(e.getMessage()), e);
    }
    add(new Origin(given, 0, null));
  }

  /** Adds the patterns of a list, which is kept and not copied. */
  public void add(String file, List<NamedPattern> list) throws InputException {
    add(new Origin(list, size, file));
  }

  private void add(Origin origin) throws InputException {
    origins.add(origin);
    for (NamedPattern pattern : origin.list()) {
      add(pattern);
    }
  }

  private void add(NamedPattern pattern) throws InputException {
    int index = size++;
    if (index + 1 == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * offsets.length);
    }
    try {
      if (index == PatternLists.MAX_PATTERNS) {
        throw new Elements.Fault("is past the limit of 5,000,000 patterns", "split the list");
      }
      offsets[index + 1] = offsets[index] + measure(pattern.text());
      if (offsets[index + 1] > MAX_TOTAL_LENGTH) {
        throw new Elements.Fault(
            "is past the limit of 200,000,000 positions in all patterns", "split the list");
      }
    } catch (Elements.Fault fault) {
      throw refusal(index, fault);
    }
  }

  private int measure(String text) throws Elements.Fault {
    long length = 0;
    elements.reset(text);
    while (elements.next()) {
      length += elements.repeat;
      letters |= elements.members;
    }
    if (length == 0) {
      throw new Elements.Fault("is empty", "give it letters, or remove it");
    }
    if (length > PatternLists.MAX_PATTERN_LENGTH) {
      throw new Elements.Fault(
          "is longer than the limit of 1,000,000 positions", "search for a part of it");
    }
    if (length <= settings.maxMismatches()) {
      throw new Elements.Fault(
          "would match anywhere with " + settings.maxMismatches() + " mismatches",
          "keep -m/--max-mismatch below its length, " + length);
    }
    return (int) length;
  }

  /** Returns the error for a pattern from a file, and throws the one for an option. */
  InputException refusal(int index, Elements.Fault fault) {
    String problem = describe(index) + " " + fault.problem;
    String file = origin(index).file();
    if (file == null) {
      throw new SettingsException(problem + "; " + fault.remedy, fault);
    }
    return new InputException(file, get(index).line(), problem, fault.remedy);
  }

  String describe(int index) {
    NamedPattern pattern = get(index);
    String text = pattern.name().equals(pattern.text()) ? "" : " (" + cut(pattern.text()) + ")";
    return "pattern '" + cut(pattern.name()) + "'" + text;
  }

  private static String cut(String text) {
    String shown = text.length() <= SHOWN_LENGTH ? text : text.substring(0, SHOWN_LENGTH) + "...";
    return shown.replaceAll("\\p{Cntrl}", " ");
  }

  public Settings settings() {
    return settings;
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

  int offset(int index) {
    return offsets[index];
  }

  int length(int index) {
    return offsets[index + 1] - offsets[index];
  }

  boolean couldBeNucleotides() {
    return (Letters.eitherCase(letters) & ~Alphabet.NUCLEOTIDES) == 0;
  }
}
