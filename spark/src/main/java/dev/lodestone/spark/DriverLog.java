package dev.lodestone.spark;

import dev.lodestone.seq.io.Warnings;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.util.AccumulatorV2;
import org.apache.spark.util.CollectionAccumulator;
import org.slf4j.LoggerFactory;

/**
 * Brings the warnings of tasks, such as that a file may be cut short, to the driver's log, where
 * the user is looking. It must reach a task inside the task's own closure.
 */
final class DriverLog implements Warnings, Serializable {
  private static final long serialVersionUID = 1;

  /** A {@link Printer} on the driver. In a task it is an empty copy, which only collects. */
  private final CollectionAccumulator<String> messages = new Printer();

  DriverLog(SparkContext context) {
    context.register(messages);
  }

  /** Writes to the log of this process. */
  static void warnHere(String message) {
    LoggerFactory.getLogger(LodestoneSource.class).warn(message);
  }

  @Override
  public void warn(String message) {
    messages.add(message);
  }

  /** Spark calls {@link #merge} on the driver with the messages of each task that has ended. */
  private static final class Printer extends CollectionAccumulator<String> {
    private static final long serialVersionUID = 1;

    @Override
    public void merge(AccumulatorV2<String, List<String>> ofTask) {
      ofTask.value().forEach(DriverLog::warnHere);
    }
  }
}
