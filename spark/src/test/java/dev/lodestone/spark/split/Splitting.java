package dev.lodestone.spark.split;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.seq.SequenceSearch;
import dev.lodestone.seq.column.HitColumn;
import dev.lodestone.seq.column.HitRow;
import dev.lodestone.seq.column.PatternLabels;
import dev.lodestone.seq.column.RowBuffer;
import dev.lodestone.seq.scan.HitDetail;
import dev.lodestone.seq.search.BuilderAccess;
import dev.lodestone.seq.search.OptionMixes;
import dev.lodestone.seq.search.PreparedSearch;
import dev.lodestone.seq.search.SearchOption;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;

/** Does to a file in memory what the planner and the tasks do to a stored one. */
final class Splitting implements StoredFile {
  final List<String> warnings = new ArrayList<>();
  long bytesRead;

  private final byte[] bytes;
  private final PreparedSearch search;
  private final int blockSize;
  private final Optional<Head> head;

  Splitting(byte[] bytes, Map<String, String> options, int blockSize) throws IOException {
    this(bytes, prepare(options), blockSize);
  }

  Splitting(byte[] bytes, PreparedSearch search, int blockSize) throws IOException {
    this.bytes = bytes;
    this.search = search;
    this.blockSize = blockSize;
    head = Head.read(this, search, blockSize, warnings::add);
  }

  private static PreparedSearch prepare(Map<String, String> options) throws IOException {
    SequenceSearch.Builder builder = SequenceSearch.builder();
    options.forEach((name, value) -> SearchOption.byLongName(name).apply(builder, value));
    return BuilderAccess.prepare(builder, unused -> {});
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

  private List<HitColumn> columns() {
    if (search.settings().products() != null) {
      return HitColumn.OF_PRODUCTS;
    }
    List<HitColumn> columns = new ArrayList<>(HitColumn.OF_HITS);
    columns.addAll(OptionMixes.alignmentColumns(true, false, search.settings().cigar()));
    return columns;
  }

  /** The table's rows without the column {@code file}, as the command would print them. */
  List<String> rows(List<Split> splits) throws IOException {
    List<String> rows = new ArrayList<>();
    PatternLabels labels = new PatternLabels(search.patterns());
    for (Split split : splits) {
      try (SplitHits hits =
          SplitHits.open(this, split, search, HitDetail.ERRORS, blockSize, warnings::add)) {
        HitRow hit = new HitRow(hits.hit(), name(), labels, 0);
        while (hits.next()) {
          RowBuffer row = new RowBuffer();
          for (HitColumn column : columns()) {
            column.put(hit, row.put('\t'));
          }
          rows.add(new String(row.toArray(), UTF_8).substring(1));
        }
      }
    }
    return rows;
  }
}
