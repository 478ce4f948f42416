package dev.lodestone.spark;

import static dev.lodestone.seq.scan.SequenceFile.BLOCK_SIZE;

import dev.lodestone.spark.Partition.Part;
import dev.lodestone.spark.split.SplitScan;
import java.io.IOException;
import java.util.Iterator;
import java.util.Objects;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.jspecify.annotations.Nullable;

/** The rows of one task: scans its parts one after another. */
final class RowReader implements PartitionReader<InternalRow> {
  private final Shared shared;
  private final Iterator<Part> parts;
  private final Column[] columns;

  private @Nullable HadoopFile file;
  private @Nullable SplitScan scan;
  private @Nullable RowMaker rows;

  RowReader(Shared shared, Partition partition, Column[] columns) {
    this.shared = shared;
    this.parts = partition.parts().iterator();
    this.columns = columns;
  }

  @Override
  public boolean next() throws IOException {
    while (scan == null || !scan.next()) {
      close();
      if (!parts.hasNext()) {
        return false;
      }
      Part part = parts.next();
      Search search = shared.search();
      Query query = search.query();
      file = search.open(part.file());
      scan = SplitScan.open(file, part.split(), query, BLOCK_SIZE, shared.log());
      rows = new RowMaker(columns, file.name(), query.patterns(), scan.hit());
    }
    return true;
  }

  @Override
  public InternalRow get() {
    return Objects.requireNonNull(rows).row();
  }

  @Override
  public void close() throws IOException {
    try (HadoopFile closedLast = file;
        SplitScan closedFirst = scan) {
      file = null;
      scan = null;
    }
  }
}
