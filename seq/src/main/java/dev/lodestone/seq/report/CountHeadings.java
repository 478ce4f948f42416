package dev.lodestone.seq.report;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;

/** The headings of a table that has a column for each file. */
final class CountHeadings {
  private static final List<String> COMPRESSIONS =
      List.of("gz", "gzip", "bgz", "bgzf", "zst", "zstd", "xz", "bz2");

  private CountHeadings() {}

  /** The names without folder and suffixes, or the whole paths if two would be alike. */
  static List<String> of(List<String> paths) {
    List<String> samples = new ArrayList<>();
    for (String path : paths) {
      samples.add(withoutSuffixes(new File(path).getName()));
    }
    return new HashSet<>(samples).size() == samples.size() ? samples : paths;
  }

  /** Drops those of compression and format: {@code day0.rep1.fq.gz} is {@code day0.rep1}. */
  private static String withoutSuffixes(String name) {
    int dot = name.lastIndexOf('.');
    if (dot <= 0) {
      return name;
    }
    String suffix = name.substring(dot + 1).toLowerCase(Locale.ROOT);
    String stem = name.substring(0, dot);
    return COMPRESSIONS.contains(suffix) ? withoutSuffixes(stem) : stem;
  }
}
