package dev.lodestone.spark;

import dev.lodestone.seq.column.HitColumn;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** The columns of the table, in Spark's types. */
final class HitSchema {
  private static final List<HitColumn> COLUMNS =
      List.of(
          HitColumn.FILE,
          HitColumn.SEQ_ID,
          HitColumn.PATTERN_NAME,
          HitColumn.PATTERN,
          HitColumn.STRAND,
          HitColumn.START,
          HitColumn.END,
          HitColumn.MATCHED,
          HitColumn.MISMATCHES);

  private HitSchema() {}

  static StructType schema() {
    StructType schema = new StructType();
    for (HitColumn column : COLUMNS) {
      schema = schema.add(column.heading, type(column), false);
    }
    return schema;
  }

  /** The columns of a part of the schema. */
  static List<HitColumn> of(StructType part) {
    StructType all = schema();
    return Arrays.stream(part.fieldNames()).map(name -> COLUMNS.get(all.fieldIndex(name))).toList();
  }

  private static DataType type(HitColumn column) {
    return switch (column.type) {
      case TEXT -> DataTypes.StringType;
      case INT -> DataTypes.IntegerType;
      case LONG -> DataTypes.LongType;
    };
  }
}
