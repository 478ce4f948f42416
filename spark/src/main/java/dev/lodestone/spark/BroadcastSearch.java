package dev.lodestone.spark;

import dev.lodestone.seq.SeqType;
import dev.lodestone.seq.SequenceSearch;
import dev.lodestone.seq.column.PatternLabels;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.search.BuilderAccess;
import dev.lodestone.seq.search.PreparedSearch;
import dev.lodestone.seq.search.SearchOption;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * What to look for and how to reach the files. It is broadcast, so an executor has one, whose
 * search all tasks share and the first compiles.
 */
final class BroadcastSearch implements Serializable {
  private static final long serialVersionUID = 1;

  /** A list of the most patterns that are allowed is smaller. */
  private static final int MAX_LIST_BYTES = 1 << 30;

  /** So many patterns compile in a moment, so the driver can try them against a given type. */
  private static final int FEW_PATTERNS = 100;

  private final EnumMap<SearchOption, String> options;
  private final SerializableConfiguration hadoop;

  /** The pattern files as they are stored, which is the smallest form at hand. */
  private final ArrayList<StoredList> lists = new ArrayList<>();

  private transient @Nullable PreparedSearch prepared;
  private transient @Nullable PatternLabels labels;

  private static final class StoredList implements Serializable {
    private static final long serialVersionUID = 1;

    final String name;
    final byte[] bytes;

    StoredList(InputFile file, Configuration hadoop) throws IOException {
      name = file.name();
      if (file.length() > MAX_LIST_BYTES) {
        throw new InputException(
            name, "the list is over 1 GB", "give pattern-file the patterns, not the sequences");
      }
      bytes = new byte[(int) file.length()];
      try (HadoopFile stored = new HadoopFile(file, hadoop)) {
        stored.read(0, bytes, 0, bytes.length);
      }
    }
  }

  /** Reads the pattern files and checks the patterns, on the driver. */
  BroadcastSearch(EnumMap<SearchOption, String> options, Configuration hadoop, Warnings warnings)
      throws IOException {
    this.options = options;
    this.hadoop = new SerializableConfiguration(hadoop);
    String listPath = options.get(SearchOption.PATTERN_FILE);
    if (listPath != null) {
      for (InputFile file : new Listing(hadoop, null).files(listPath)) {
        lists.add(new StoredList(file, hadoop));
      }
    }
    PreparedSearch search = prepare(warnings);
    SeqType type = search.settings().type();
    if (type != null && search.patterns().size() <= FEW_PATTERNS) {
      search.warningTo(unused -> {}).compile(type, "");
    }
  }

  private PreparedSearch prepare(Warnings warnings) throws IOException {
    SequenceSearch.Builder builder = ReadOptions.builder(options);
    for (StoredList list : lists) {
      builder.patternFile(list.name, new ByteArrayInputStream(list.bytes));
    }
    return BuilderAccess.prepare(builder, warnings);
  }

  /** The executor's search. The driver has given the warnings about its lists. */
  synchronized PreparedSearch prepared() throws IOException {
    if (prepared == null) {
      prepared = prepare(unused -> {}).warningTo(DriverLog::warnHere);
    }
    return prepared;
  }

  synchronized PatternLabels labels() throws IOException {
    if (labels == null) {
      labels = new PatternLabels(prepared().patterns());
    }
    return labels;
  }

  HadoopFile open(InputFile file) throws IOException {
    return new HadoopFile(file, hadoop.value());
  }
}
