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
    double[] written = new double[RUNS];
    double[] dropped = new double[RUNS];
    double[] command = new double[RUNS];
    SparkSession spark = SparkSession.builder().getOrCreate();
    try {
      // Loading Spark's planner, code generator and writer is part of its start.
      Path tiny = Files.writeString(Path.of(words[1], "tiny.fa"), ">tiny\nACGT\n");
      export.bySpark(spark, "text", tiny.toString());
      for (int run = 0; run < RUNS; run++) {
        written[run] = export.bySpark(spark, "text");
        dropped[run] = export.bySpark(spark, "noop");
        command[run] = export.byCommand();
      }
    } finally {
      spark.stop();
    }
    System.out.printf("%d equal rows; medians of %d runs%n", export.sameRows(), RUNS);
    print("command", median(command), command);
    print("Spark, rows dropped", median(dropped), command);
    print("Spark, rows written", median(written), command);
    print("its first run", written[0], command);
  }

  private static void print(String what, double seconds, double[] command) {
    System.out.printf("%-20s %6.2f s %5.2fx%n", what, seconds, seconds / median(command));
  }

  private static double median(double[] seconds) {
    return Arrays.stream(seconds).sorted().toArray()[seconds.length / 2];
  }
}
