package dev.lodestone.seq.scan;

import dev.lodestone.seq.find.FinderFault;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.search.CompiledSearch;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Words the faults that a finder meets in a window. */
final class ScanFaults {
  private final String file;
  private final CompiledSearch search;
  private final Window window;

  ScanFaults(String file, CompiledSearch search, Window window) {
    this.file = file;
    this.search = search;
    this.window = window;
  }

  InputException of(FinderFault fault) {
    return new InputException(
        file, "record '" + id(fault.record) + "': " + fault.problem, fault.remedy, fault);
  }

  /** For a match that runs past the finder's longest hit. */
  InputException tooLong(int record, int start, int pattern) {
    return new InputException(
        file,
        String.format(
            Locale.ROOT,
            "%s has a match at %s:%d that may be longer than %,d residues",
            search.patterns().describe(pattern),
            id(record),
            window.position(record, start) + 1,
            search.finder().maxLength()),
        "raise --max-length, or bound the repeat, as in {1,500}");
  }

  private String id(int record) {
    return new String(window.block().id(record), StandardCharsets.UTF_8);
  }
}
