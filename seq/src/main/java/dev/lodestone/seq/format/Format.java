package dev.lodestone.seq.format;

import org.jspecify.annotations.Nullable;

/**
 * How the records of one file are read and copied. A {@link Recognizer} makes it, so it can hold
 * what the file's header said.
 *
 * <p>A plain format is parsed in order, though still searched on all threads, and a file is one
 * Spark task. A {@link SplittableFormat} lifts both limits.
 */
public interface Format {
  /** A parser for one thread. Its errors name {@code file}. */
  RecordParser parser(String file);

  /** How {@code filter} writes this file's records to an output. */
  RecordCopier copier(RecordOutput out);

  /**
   * The name of the format that the copier writes; files share an output only if it is the same.
   * Null if the file has no records, and so suits any output.
   */
  @Nullable String copiedAs();

  /** Whether this file's records may stand under the header of another that is copied alike. */
  default boolean fitsHeaderOf(Format first) {
    return true;
  }

  /** Whether the file says which reads are mates. Just their ids then end in /1 and /2. */
  default boolean marksMates() {
    return false;
  }

  /**
   * The most residues that a byte stands for. Blocks shrink by it, to stay in cache when parsed.
   */
  default int residuesPerByte() {
    return 1;
  }

  /** Whether a record can say that it is circular, through {@link RecordBlock#markCircular}. */
  default boolean marksCircularRecords() {
    return false;
  }
}
