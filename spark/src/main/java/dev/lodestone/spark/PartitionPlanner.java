package dev.lodestone.spark;

import static dev.lodestone.seq.scan.SequenceFile.BLOCK_SIZE;

import dev.lodestone.spark.Partition.FilePart;
import dev.lodestone.spark.split.Cuts;
import dev.lodestone.spark.split.Finding;
import dev.lodestone.spark.split.Head;
import dev.lodestone.spark.split.Split;
import dev.lodestone.spark.split.Survey;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns files into tasks. The executors read the heads of the large files in one job, and survey
 * their cuts in a second; the driver opens none of them. Small files need neither.
 */
final class PartitionPlanner {
  /** Surveys differ in cost, so each core gets several tasks of them. */
  private static final int TASKS_PER_CORE = 4;

  private final JavaSparkContext context;
  private final Shared shared;
  private final Sizes sizes;

  PartitionPlanner(JavaSparkContext context, Shared shared, Sizes sizes) {
    this.context = context;
    this.shared = shared;
    this.sizes = sizes;
  }

  /** Partitions that keep the order of the files. */
  List<Partition> plan(List<InputFile> files) throws IOException {
    Map<InputFile, List<Split>> cut =
        cut(files.stream().filter(file -> sizes.splits(file) > 1).distinct().toList());
    List<Partition> partitions = new ArrayList<>();
    List<FilePart> parts = new ArrayList<>();
    long size = 0;
    for (InputFile file : files) {
      List<Split> splits = cut.getOrDefault(file, List.of(Split.WHOLE));
      long each = file.length() / splits.size();
      for (Split split : splits) {
        if (!parts.isEmpty() && size + each > sizes.task()) {
          partitions.add(new Partition(List.copyOf(parts)));
          parts.clear();
          size = 0;
        }
        parts.add(new FilePart(file, split));
        size += each + sizes.opening();
      }
    }
    partitions.add(new Partition(List.copyOf(parts)));
    return partitions;
  }

  private Map<InputFile, List<Split>> cut(List<InputFile> large) throws IOException {
    List<Opened> opened = onExecutors(large.stream().map(ReadHead::new).toList());
    List<SurveyCut> surveys = new ArrayList<>();
    for (Opened each : opened) {
      if (each.head() != null) {
        int splits = sizes.splits(each.file());
        long step = (each.file().length() + splits - 1) / splits;
        for (int i = 1; i < splits; i++) {
          surveys.add(new SurveyCut(each.file(), each.head(), (i - 1) * step, i * step));
        }
      }
    }
    List<Finding> findings = onExecutors(surveys);
    Map<InputFile, List<Split>> cut = new HashMap<>();
    int from = 0;
    for (Opened each : opened) {
      if (each.head() != null) {
        int to = from + sizes.splits(each.file()) - 1;
        cut.put(each.file(), Cuts.splits(each.head(), findings.subList(from, to)));
        from = to;
      }
    }
    return cut;
  }

  /** Runs the errands as one job, and returns their results in order. */
  private <T extends Serializable> List<T> onExecutors(List<? extends Errand<T>> errands)
      throws IOException {
    int count = errands.size();
    int tasks = Math.min(count, TASKS_PER_CORE * context.defaultParallelism());
    List<Parcel<ArrayList<Errand<T>>>> batches = new ArrayList<>();
    for (long task = 0; task < tasks; task++) {
      int from = (int) (task * count / tasks);
      int to = (int) ((task + 1) * count / tasks);
      batches.add(new Parcel<>(new ArrayList<>(errands.subList(from, to))));
    }
    List<T> results = new ArrayList<>();
    if (tasks > 0) {
      for (var batch : context.parallelize(batches, tasks).map(new Runner<T>(shared)).collect()) {
        results.addAll(batch.open());
      }
    }
    return results;
  }

  private record Runner<T extends Serializable>(Shared shared)
      implements Function<Parcel<ArrayList<Errand<T>>>, Parcel<ArrayList<T>>> {
    @Override
    public Parcel<ArrayList<T>> call(Parcel<ArrayList<Errand<T>>> batch) throws IOException {
      ArrayList<T> results = new ArrayList<>();
      for (Errand<T> errand : batch.open()) {
        try (HadoopFile file = shared.search().open(errand.file())) {
          results.add(errand.run(file, shared));
        }
      }
      return new Parcel<>(results);
    }
  }

  /** A look into a file, taken by an executor. */
  private interface Errand<T> extends Serializable {
    InputFile file();

    T run(HadoopFile stored, Shared shared) throws IOException;
  }

  /** A large file with its head, if it can be cut. */
  private record Opened(InputFile file, @Nullable Head head) implements Serializable {}

  private record ReadHead(InputFile file) implements Errand<Opened> {
    @Override
    public Opened run(HadoopFile stored, Shared shared) throws IOException {
      return new Opened(
          file,
          Head.read(stored, shared.search().prepared(), BLOCK_SIZE, shared.log()).orElse(null));
    }
  }

  private record SurveyCut(InputFile file, Head head, long previous, long offset)
      implements Errand<Finding> {
    @Override
    public Finding run(HadoopFile stored, Shared shared) throws IOException {
      return Survey.of(stored, head, previous, offset, BLOCK_SIZE);
    }
  }
}
