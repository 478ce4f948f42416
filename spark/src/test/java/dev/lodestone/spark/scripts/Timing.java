package dev.lodestone.spark.scripts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.spark.sql.SparkSession;

/** The application of {@code scripts/time}: Spark and the command take turns on one core each. */
public final class Timing {
  private static final int RUNS = Integer.getInteger("runs", 5);

  private Timing() {}

  public static void main(String[] words) throws IOException, InterruptedException {
    Export export = new Export(words);
    double[] bySpark = new double[RUNS];
    double[] byCommand = new double[RUNS];
    SparkSession spark = SparkSession.builder().getOrCreate();
    try {
      // Loading Spark's planner, code generator and writer is part of its start.
      Path tiny = Files.writeString(Path.of(words[1], "tiny.fa"), ">tiny\nACGT\n");
      export.bySpark(spark, tiny.toString());
      for (int run = 0; run < RUNS; run++) {
        bySpark[run] = export.bySpark(spark);
        byCommand[run] = export.byCommand();
      }
    } finally {
      spark.stop();
    }
    double first = bySpark[0];
    System.out.printf(
        "%d equal rows; medians of %d: command %.2f s, Spark %.2f s, ratio %.2f;"
            + " Spark's first run %.2f s%n",
        export.sameRows(),
        RUNS,
        median(byCommand),
        median(bySpark),
        median(bySpark) / median(byCommand),
        first);
  }

  private static double median(double[] seconds) {
    return Arrays.stream(seconds).sorted().toArray()[seconds.length / 2];
  }
}
