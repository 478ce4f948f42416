package dev.lodestone.spark.scripts;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;

/** The application of {@code scripts/standalone}: searches twice, losing an executor once. */
public final class Standalone extends SparkListener {
  /** The script's worker whose executor is to die. */
  private final ProcessHandle worker = ProcessHandle.of(Long.getLong("worker")).orElseThrow();

  private final Set<String> executors = ConcurrentHashMap.newKeySet();
  private volatile int tasks;
  private volatile int killAfter = -1;
  private volatile int lost;

  private Standalone() {}

  public static void main(String[] words)
      throws IOException, InterruptedException, TimeoutException {
    Export export = new Export(words);
    export.byCommand();
    SparkSession spark = SparkSession.builder().getOrCreate();
    try {
      Standalone watch = new Standalone();
      spark.sparkContext().addSparkListener(watch);
      watch.run(spark, export);
      if (watch.executors.size() != 2) {
        throw new IllegalStateException("two executors should have worked: " + watch.executors);
      }
      watch.killAfter = watch.tasks + watch.tasks * 2 / 3;
      watch.run(spark, export);
      if (watch.lost == 0) {
        throw new IllegalStateException("the search ended before the kill; use a larger file");
      }
    } finally {
      spark.stop();
    }
  }

  private void run(SparkSession spark, Export export) throws IOException, TimeoutException {
    int before = tasks;
    export.bySpark(spark, "text");
    spark.sparkContext().listenerBus().waitUntilEmpty(600_000);
    System.out.printf(
        "%d rows, the same as the command's; %d tasks, %d lost with a killed executor%n",
        export.sameRows(), tasks - before, lost);
  }

  @Override
  public synchronized void onTaskEnd(SparkListenerTaskEnd end) {
    executors.add(end.taskInfo().executorId());
    if (end.reason() instanceof ExecutorLostFailure) {
      lost++;
    }
    if (++tasks == killAfter) {
      worker.children().forEach(ProcessHandle::destroyForcibly);
    }
  }
}
