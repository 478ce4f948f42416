package dev.lodestone.seq.format;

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

  /** Whether a record can say that it is circular, through {@link RecordBlock#markCircular}. */
  default boolean marksCircularRecords() {
    return false;
  }
}
