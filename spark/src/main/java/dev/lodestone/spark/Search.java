package dev.lodestone.spark;

import dev.lodestone.seq.SeqType;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.pattern.list.PatternLists;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * What to look for and how to reach the files. It is broadcast, so an executor has one, whose query
 * all tasks share and the first compiles.
 */
final class Search implements Serializable {
  private static final long serialVersionUID = 1;

  /** A list of the most patterns that are allowed is smaller. */
  private static final int MAX_LIST_BYTES = 1 << 30;

  /** So many patterns compile in a moment, so the driver can try them against a given type. */
  private static final int FEW_PATTERNS = 100;

  private final Settings settings;
  private final SerializableConfiguration hadoop;

  /** The pattern files as they are stored, which is the smallest form at hand. */
  private final ArrayList<StoredList> lists = new ArrayList<>();

  private transient @Nullable Query query;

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
  Search(Settings settings, Configuration hadoop, Warnings warnings) throws IOException {
    this.settings = settings;
    this.hadoop = new SerializableConfiguration(hadoop);
    for (String name : settings.patternFiles()) {
      for (InputFile file : new Listing(hadoop, null).files(name)) {
        lists.add(new StoredList(file, hadoop));
      }
    }
    Patterns patterns = patterns(warnings);
    SeqType type = settings.type();
    if (type != null && patterns.size() <= FEW_PATTERNS) {
      new Query(patterns, null, unused -> {}).matcher(type, "");
    }
  }

  private Patterns patterns(Warnings warnings) throws IOException {
    Patterns patterns = new Patterns(settings, warnings);
    for (StoredList list : lists) {
      InputStream in = new ByteArrayInputStream(list.bytes);
      try (Source source = Source.of(list.name, in, 1, warnings)) {
        patterns.add(list.name, PatternLists.read(source, settings.listOptions(), warnings));
      }
    }
    return patterns;
  }

  /** The executor's query. */
  synchronized Query query() throws IOException {
    if (query == null) {
      query = new Query(patterns(unused -> {}), null, DriverLog::warnHere);
    }
    return query;
  }

  HadoopFile open(InputFile file) throws IOException {
    return new HadoopFile(file, hadoop.value());
  }
}
