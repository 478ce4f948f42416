package dev.lodestone.seq;

import dev.lodestone.seq.find.amplicon.PrimerPanel;
import dev.lodestone.seq.io.RawInput;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.pattern.SearchSettings;
import dev.lodestone.seq.pattern.SettingsException;
import dev.lodestone.seq.pattern.list.ListOptions;
import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.seq.pattern.list.NotationException;
import dev.lodestone.seq.pattern.list.PatternLists;
import dev.lodestone.seq.pattern.list.PrimerPair;
import dev.lodestone.seq.pattern.list.PrimerPairs;
import dev.lodestone.seq.search.PreparedSearch;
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
  final GivenPrimers primers = new GivenPrimers();
  private final List<Opener> lists = new ArrayList<>();
  final List<String> patternColumns = new ArrayList<>();
  @Nullable String nameColumn;
  @Nullable String sheet;

  void addList(Opener list) {
    lists.add(list);
  }

  /** Reads the lists and checks the patterns. */
  PreparedSearch prepare(SearchSettings settings, int threads, Warnings warnings)
      throws IOException {
    if (settings.products() != null) {
      return prepareProducts(settings, threads, warnings);
    }
    if (singles.isEmpty() && lists.isEmpty()) {
      throw new SettingsException(
          "no pattern given; add -p/--pattern GAATTC or -f/--pattern-file FILE");
    }
    ListOptions options = listOptions(settings);
    PatternSet patterns = new PatternSet(read(singles, settings.regexp(), options, warnings));
    for (Opener list : lists) {
      try (RawInput raw = list.open()) {
        patterns.add(raw.name(), PatternLists.read(raw, threads, options, warnings));
      }
    }
    return PreparedSearch.of(patterns, settings, warnings);
  }

  private PreparedSearch prepareProducts(SearchSettings settings, int threads, Warnings warnings)
      throws IOException {
    if (!singles.isEmpty()) {
      throw new SettingsException(
          "a single pattern has no product; leave out -p/--pattern, or else -F/--forward,"
              + " -R/--reverse and --amplicon");
    }
    if (primers.isEmpty() && lists.isEmpty()) {
      throw new SettingsException(
          "no primers given; add -F/--forward and -R/--reverse, or -f/--pattern-file FILE");
    }
    ListOptions options = listOptions(settings);
    GivenPatterns unread = new GivenPatterns();
    List<PrimerPair> pairs = primers.listIn(unread);
    List<NamedPattern> given = read(unread, false, options, warnings);
    PatternSet all = new PatternSet(given);
    PrimerPanel panel = new PrimerPanel(settings);
    panel.add(null, given, pairs);
    for (Opener list : lists) {
      try (RawInput raw = list.open()) {
        List<NamedPattern> listed = PatternLists.read(raw, threads, options, warnings);
        all.add(raw.name(), listed);
        panel.add(raw.name(), listed, PrimerPairs.of(raw.name(), listed));
      }
    }
    return PreparedSearch.ofProducts(all, panel, settings, warnings);
  }

  private ListOptions listOptions(SearchSettings settings) {
    if (lists.isEmpty() && (!patternColumns.isEmpty() || nameColumn != null)) {
      String option = patternColumns.isEmpty() ? "--name-column" : "--pattern-column";
      throw new SettingsException(option + " needs a table; add -f/--pattern-file FILE");
    }
    if (lists.isEmpty() && sheet != null) {
      throw new SettingsException("--sheet needs a workbook; add -f/--pattern-file FILE");
    }
    return new ListOptions(
        List.copyOf(patternColumns),
        nameColumn,
        settings.type(),
        settings.maxMismatches(),
        sheet,
        settings.regexp(),
        settings.products() != null);
  }

  private static List<NamedPattern> read(
      GivenPatterns singles, boolean regexp, ListOptions options, Warnings warnings) {
    List<GivenPatterns.Typed> entries = singles.singly(regexp);
    List<String> texts = new ArrayList<>();
    for (GivenPatterns.Typed entry : entries) {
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
