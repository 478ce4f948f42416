package dev.lodestone.spark.split;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;

/** Does to a file in memory what the planner and the tasks do to a stored one. */
final class Splitting implements StoredFile {
  final List<String> warnings = new ArrayList<>();
  long bytesRead;

  private final byte[] bytes;
  private final Query query;
  private final int blockSize;
  private final Optional<Head> head;

  Splitting(byte[] bytes, Map<String, String> options, int blockSize) throws IOException {
    this.bytes = bytes;
    this.blockSize = blockSize;
    Map<String, List<String>> given = new HashMap<>();
    options.forEach((name, value) -> given.put(name, List.of(value)));
    query = new Query(new Patterns(Settings.of(given), unused -> {}), null, unused -> {});
    head = Head.read(this, query, blockSize, warnings::add);
  }

  @Override
  public String name() {
    return "stdin";
  }

  @Override
  public long length() {
    return bytes.length;
  }

  @Override
  public void read(long offset, byte[] target, int at, int count) {
    System.arraycopy(bytes, (int) offset, target, at, count);
    bytesRead += count;
  }

  List<Split> every(int step) throws IOException {
    return at(LongStream.iterate(step, at -> at < bytes.length, at -> at + step).toArray());
  }

  List<Split> at(long... offsets) throws IOException {
    if (head.isEmpty()) {
      return List.of(Split.WHOLE);
    }
    List<Finding> findings = new ArrayList<>();
    long previous = 0;
    for (long offset : offsets) {
      findings.add(Survey.of(this, head.get(), previous, offset, blockSize));
      previous = offset;
    }
    return Cuts.splits(head.get(), findings);
  }

  List<String> rows(List<Split> splits) throws IOException {
    List<String> rows = new ArrayList<>();
    for (Split split : splits) {
      try (SplitScan scan = SplitScan.open(this, split, query, blockSize, warnings::add)) {
        while (scan.next()) {
          rows.add(row(scan.hit()));
        }
      }
    }
    return rows;
  }

  private String row(Hit hit) {
    String pattern = query.patterns().get(hit.pattern()).text();
    return String.join(
        "\t",
        new String(hit.id(), UTF_8),
        pattern,
        pattern,
        hit.isMinus() ? "-" : "+",
        Long.toString(hit.start()),
        Long.toString(hit.end()),
        new String(hit.matched(), UTF_8),
        Integer.toString(hit.mismatches()));
  }
}
