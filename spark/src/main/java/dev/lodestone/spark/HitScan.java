package dev.lodestone.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.types.StructType;

/** A read of some of a table's columns. */
record HitScan(HitTable table, StructType readSchema) implements Scan, Batch {
  static final class ColumnPruner implements SupportsPushDownRequiredColumns {
    private final HitTable table;
    private StructType columns;

    ColumnPruner(HitTable table) {
      this.table = table;
      this.columns = table.schema();
    }

    @Override
    public void pruneColumns(StructType required) {
      columns = required;
    }

    @Override
    public Scan build() {
      return new HitScan(table, columns);
    }
  }

  @Override
  public String description() {
    return table.name();
  }

  @Override
  public Batch toBatch() {
    return this;
  }

  /** Said here, or Spark would plan the partitions to ask them. */
  @Override
  public ColumnarSupportMode columnarSupportMode() {
    return ColumnarSupportMode.UNSUPPORTED;
  }

  @Override
  public InputPartition[] planInputPartitions() {
    try {
      return table.partitions().toArray(new InputPartition[0]);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  @Override
  public PartitionReaderFactory createReaderFactory() {
    return new Readers(table.shared(), readSchema);
  }

  private record Readers(Shared shared, StructType columns) implements PartitionReaderFactory {
    @Override
    public PartitionReader<InternalRow> createReader(InputPartition partition) {
      return new RowReader(shared, (Partition) partition, HitSchema.of(columns));
    }
  }
}
