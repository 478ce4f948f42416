package dev.lodestone.spark;

import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.util.Arrays;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;

/** The columns of the table, in order. */
enum Column {
  FILE("file"),
  SEQ_ID("seqID"),
  PATTERN_NAME("patternName"),
  PATTERN("pattern"),
  STRAND("strand"),
  START("start"),
  END("end"),
  MATCHED("matched"),
  MISMATCHES("mismatches");

  private final String heading;

  Column(String heading) {
    this.heading = heading;
  }

  static StructType schema() {
    StructType schema = new StructType();
    for (Column column : values()) {
      schema = schema.add(column.heading, column.type(), false);
    }
    return schema;
  }

  /** The columns of a part of the schema. */
  static Column[] of(StructType part) {
    StructType all = schema();
    return Arrays.stream(part.fieldNames())
        .map(name -> values()[all.fieldIndex(name)])
        .toArray(Column[]::new);
  }

  private DataType type() {
    return switch (this) {
      case START, END -> LongType;
      case MISMATCHES -> IntegerType;
      default -> StringType;
    };
  }
}
