package dev.lodestone.seq;

import dev.lodestone.seq.io.RawInput;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.pattern.SearchSettings;
import dev.lodestone.seq.pattern.SettingsException;
import dev.lodestone.seq.pattern.list.ListOptions;
import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.seq.pattern.list.NotationException;
import dev.lodestone.seq.pattern.list.PatternLists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The patterns and lists that a builder has been given, not yet read. */
final class PatternSources {
  /** Opens a list. */
  interface Opener {
    RawInput open() throws IOException;
  }

  final GivenPatterns singles = new GivenPatterns();
  private final List<Opener> lists = new ArrayList<>();
  final List<String> patternColumns = new ArrayList<>();
  @Nullable String nameColumn;
  @Nullable String sheet;

  void addList(Opener list) {
    lists.add(list);
  }

  PatternSet read(SearchSettings settings, int threads, Warnings warnings) throws IOException {
    if (singles.isEmpty() && lists.isEmpty()) {
      throw new SettingsException(
          "no pattern given; add -p/--pattern GAATTC or -f/--pattern-file FILE");
    }
    if (lists.isEmpty() && (!patternColumns.isEmpty() || nameColumn != null)) {
      String option = patternColumns.isEmpty() ? "--name-column" : "--pattern-column";
      throw new SettingsException(option + " needs a table; add -f/--pattern-file FILE");
    }
    if (lists.isEmpty() && sheet != null) {
      throw new SettingsException("--sheet needs a workbook; add -f/--pattern-file FILE");
    }
    ListOptions options =
        new ListOptions(
            List.copyOf(patternColumns),
            nameColumn,
            settings.type(),
            settings.maxMismatches(),
            sheet,
            settings.regexp(),
            false);
    PatternSet patterns = new PatternSet(given(settings.regexp(), options, warnings));
    for (Opener list : lists) {
      try (RawInput raw = list.open()) {
        patterns.add(raw.name(), PatternLists.read(raw, threads, options, warnings));
      }
    }
    return patterns;
  }

  private List<NamedPattern> given(boolean regexp, ListOptions options, Warnings warnings) {
    List<GivenPatterns.Entry> entries = singles.singly(regexp);
    List<String> texts = new ArrayList<>();
    for (GivenPatterns.Entry entry : entries) {
      texts.add(entry.text());
    }
    List<NamedPattern> given;
    try {
      given = new ArrayList<>(PatternLists.given(texts, options, warnings));
    } catch (NotationException e) {
      throw new SettingsException(String.valueOf(e.getMessage()), e);
    }
    for (int i = 0; i < given.size(); i++) {
      String name = entries.get(i).name();
      if (name != null) {
        NamedPattern read = given.get(i);
        given.set(i, new NamedPattern(name, read.text(), read.line(), read.nucleotidesOnly()));
      }
    }
    return given;
  }
}
