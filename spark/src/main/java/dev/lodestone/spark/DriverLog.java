package dev.lodestone.spark;

import dev.lodestone.seq.io.Warnings;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.AccumulableInfo;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.util.CollectionAccumulator;
import org.slf4j.LoggerFactory;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Brings the warnings of tasks, such as that a file may be cut short, to the driver's log, where
 * the user is looking. It must reach a task inside the task's own closure.
 */
final class DriverLog implements Warnings, Serializable {
  private static final long serialVersionUID = 1;

  private static final Map<SparkContext, DriverLog> LOGS = new WeakHashMap<>();

  private final CollectionAccumulator<String> messages;

  private DriverLog(SparkContext context) {
    messages = context.collectionAccumulator("lodestone warnings");
    context.addSparkListener(new Printer(messages));
  }

  static synchronized DriverLog of(SparkContext context) {
    return LOGS.computeIfAbsent(context, DriverLog::new);
  }

  /** Writes to the log of this process. */
  static void warnHere(String message) {
    LoggerFactory.getLogger(LodestoneSource.class).warn(message);
  }

  @Override
  public void warn(String message) {
    messages.add(message);
  }

  private static final class Printer extends SparkListener {
    private final CollectionAccumulator<String> messages;

    Printer(CollectionAccumulator<String> messages) {
      this.messages = messages;
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      for (AccumulableInfo info : CollectionConverters.asJava(end.taskInfo().accumulables())) {
        if (info.id() == messages.id()
            && info.update().isDefined()
            && info.update().get() instanceof List<?> added) {
          added.forEach(message -> warnHere(String.valueOf(message)));
          // Only each task's own are used, so their sum need not grow.
          messages.reset();
        }
      }
    }
  }
}
