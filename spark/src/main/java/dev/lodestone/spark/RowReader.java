package dev.lodestone.spark;

import dev.lodestone.seq.column.HitColumn;
import dev.lodestone.seq.column.HitRow;
import dev.lodestone.seq.column.RowBuffer;
import dev.lodestone.seq.scan.HitDetail;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.spark.Partition.FilePart;
import dev.lodestone.spark.split.SplitHits;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one task: scans its parts in turn, and works out the wanted columns and no others.
 */
final class RowReader implements PartitionReader<InternalRow> {
  private final Shared shared;
  private final Iterator<FilePart> parts;
  private final HitColumn[] columns;
  private final HitDetail detail;

  /** The row and the bytes of its texts, which are used again for the next hit. */
  private final GenericInternalRow row;

  private final RowBuffer texts = new RowBuffer();

  private @Nullable HadoopFile file;
  private @Nullable SplitHits hits;
  private @Nullable HitRow hit;

  RowReader(Shared shared, Partition partition, List<HitColumn> columns) {
    this.shared = shared;
    this.parts = partition.parts().iterator();
    this.columns = columns.toArray(new HitColumn[0]);
    this.detail = new HitDetail(columns.stream().anyMatch(HitColumn::isErrors), 0);
    this.row = new GenericInternalRow(columns.size());
  }

  @Override
  public boolean next() throws IOException {
    while (hits == null || !hits.next()) {
      close();
      if (!parts.hasNext()) {
        return false;
      }
      FilePart part = parts.next();
      BroadcastSearch search = shared.search();
      file = search.open(part.file());
      hits =
          SplitHits.open(
              file, part.split(), search.prepared(), detail, SequenceFile.BLOCK_SIZE, shared.log());
      hit = new HitRow(hits.hit(), file.name(), search.labels(), 0);
    }
    return true;
  }

  @Override
  public InternalRow get() {
    texts.clear();
    for (int i = 0; i < columns.length; i++) {
      row.update(i, value(columns[i], Objects.requireNonNull(hit)));
    }
    return row;
  }

  private Object value(HitColumn column, HitRow source) {
    return switch (column.type) {
      case INT -> Integer.valueOf((int) column.number(source));
      case LONG -> Long.valueOf(column.number(source));
      case TEXT -> {
        int from = texts.size();
        column.put(source, texts);
        yield UTF8String.fromBytes(texts.bytes(), from, texts.size() - from);
      }
    };
  }

  @Override
  public void close() throws IOException {
    try (HadoopFile closedLast = file;
        SplitHits closedFirst = hits) {
      file = null;
      hits = null;
    }
  }
}
