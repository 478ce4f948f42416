package dev.lodestone.spark;

import static java.util.Map.entry;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lodestone.seq.SequenceSearch;
import dev.lodestone.seq.pattern.SettingsException;
import dev.lodestone.seq.search.SearchOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.apache.spark.sql.connector.catalog.TableCatalog;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/**
 * The options of one read: the command's, by their long names, and Spark's for paths.
 *
 * @param search the text of each option that says what to look for
 * @param nameFilter a glob that the names of the files must match, if any
 */
record ReadOptions(
    EnumMap<SearchOption, String> search, List<String> paths, @Nullable String nameFilter) {
  private static final String NAME_FILTER = "pathGlobFilter";

  /** CREATE TABLE passes these along with the options, and each option again with a prefix. */
  private static final Set<String> FROM_CATALOG =
      Set.of(
          TableCatalog.PROP_OWNER,
          TableCatalog.PROP_PROVIDER,
          TableCatalog.PROP_LOCATION,
          TableCatalog.PROP_EXTERNAL,
          TableCatalog.PROP_COMMENT);

  /** So many edits from a known name, an unknown one is taken for a slip. */
  private static final int MAX_SLIP = 3;

  /** The options of the command that a table has no use for, with what to do instead. */
  private static final Map<String, String> REFUSED =
      Map.ofEntries(
          entry("bed", "select seqID, start - 1, end, patternName, mismatches and strand"),
          entry("fasta", "select the column product"),
          entry("count", "group by pairName"),
          entry("gtf", "select the columns that GTF needs"),
          entry("hide-matched", "drop the column matched"),
          entry("with-file", "the column file is always there"),
          entry("flank", "its columns are fixed, so use 'lodestone locate --flank'"),
          entry("max-hits", "use limit"),
          entry("out-file", "use write"),
          entry("threads", "set the executors' cores"),
          entry("algorithm", "leave it out, as every algorithm gives the same rows"));

  /**
   * Reads options whose names may be in any case.
   *
   * @throws SettingsException if they cannot be followed
   */
  static ReadOptions of(Map<String, String> given) {
    EnumMap<SearchOption, String> search = new EnumMap<>(SearchOption.class);
    List<String> paths = new ArrayList<>();
    String nameFilter = null;
    for (Map.Entry<String, String> option : given.entrySet()) {
      String name = option.getKey().toLowerCase(Locale.ROOT);
      String value = option.getValue();
      if (value == null) {
        throw new SettingsException("--" + name + " needs a value; give one, or leave it out");
      }
      SearchOption known = SearchOption.byLongName(name);
      if (known != null) {
        search.put(known, value);
      } else if (name.equals("path")) {
        paths.add(0, value);
      } else if (name.equals("paths")) {
        paths.addAll(several(value));
      } else if (name.equalsIgnoreCase(NAME_FILTER)) {
        nameFilter = value;
      } else if (name.equals("ignore-case") || name.equals("degenerate")) {
        requireDefault(name, value);
      } else if (!FROM_CATALOG.contains(name) && !name.startsWith(TableCatalog.OPTION_PREFIX)) {
        throw refusal(option.getKey(), name);
      }
    }
    // A bad value shows before any file is looked at.
    builder(search);
    if (paths.isEmpty()) {
      throw new SettingsException("no path given; name files, folders or globs in load or as path");
    }
    return new ReadOptions(search, paths, nameFilter);
  }

  /** Those of the options that say what to look for, unchecked. */
  static Map<SearchOption, String> searchIn(Map<String, String> given) {
    Map<SearchOption, String> search = new EnumMap<>(SearchOption.class);
    given.forEach(
        (name, value) -> {
          SearchOption known = SearchOption.byLongName(name.toLowerCase(Locale.ROOT));
          if (known != null) {
            search.put(known, value);
          }
        });
    return search;
  }

  /** A builder with the options set, but for the pattern files, which Hadoop must read. */
  static SequenceSearch.Builder builder(Map<SearchOption, String> search) {
    SequenceSearch.Builder builder = SequenceSearch.builder().threads(1);
    search.forEach(
        (option, value) -> {
          if (option != SearchOption.PATTERN_FILE) {
            option.apply(builder, value);
          }
        });
    return builder;
  }

  /** Spark passes several paths as a JSON array. */
  private static List<String> several(String json) {
    try {
      return List.of(new ObjectMapper().readValue(json, String[].class));
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(
          "paths cannot be '" + json + "'; give a JSON array of strings", e);
    }
  }

  /** The command accepts these two as they change nothing, but only true changes nothing. */
  private static void requireDefault(String name, String value) {
    if (!value.equalsIgnoreCase("true")) {
      String opposite = name.equals("degenerate") ? "literal" : "case-sensitive";
      throw new SettingsException(
          "--" + name + " cannot be '" + value + "'; to turn it off, set " + opposite + " to true");
    }
  }

  private static SettingsException refusal(String typed, String name) {
    if (REFUSED.containsKey(name)) {
      return new SettingsException(
          "--" + name + " does not apply to a table; " + REFUSED.get(name));
    }
    List<String> known = new ArrayList<>();
    for (SearchOption option : SearchOption.values()) {
      known.add(option.longName);
    }
    known.add(NAME_FILTER);
    ToIntFunction<String> edits =
        other -> UTF8String.fromString(other).levenshteinDistance(UTF8String.fromString(name));
    String nearest = known.stream().min(Comparator.comparingInt(edits)).orElseThrow();
    return new SettingsException(
        "unknown option "
            + typed
            + (edits.applyAsInt(nearest) <= Math.min(MAX_SLIP, name.length() / 3)
                ? "; did you mean " + nearest + "?"
                : "; the options are " + String.join(", ", known)));
  }
}
