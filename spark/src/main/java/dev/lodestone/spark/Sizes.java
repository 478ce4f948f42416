package dev.lodestone.spark;

import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.internal.SQLConf;

/**
 * How much a task gets, by the settings and the rule of Spark's own file sources.
 *
 * @param task the most bytes in a task, unless a file cannot be cut
 * @param opening what opening a file costs, in bytes
 */
record Sizes(long task, long opening) {
  static Sizes of(SparkSession session, List<InputFile> files) {
    SQLConf conf = session.sessionState().conf();
    long opening = conf.filesOpenCostInBytes();
    long total = files.stream().mapToLong(file -> file.length() + opening).sum();
    int fewestTasks =
        conf.filesMinPartitionNum().isDefined()
            ? (Integer) conf.filesMinPartitionNum().get()
            : session.sparkContext().defaultParallelism();
    long share = Math.max(opening, total / fewestTasks);
    return new Sizes(Math.max(1, Math.min(conf.filesMaxPartitionBytes(), share)), opening);
  }

  /** Into how many splits a file is to be cut. */
  int splits(InputFile file) {
    return Math.toIntExact(Math.max(0, file.length() - 1) / task + 1);
  }
}
