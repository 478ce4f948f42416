package dev.lodestone.spark;

import dev.lodestone.seq.column.HitColumn;
import dev.lodestone.seq.search.OptionMixes;
import dev.lodestone.seq.search.SearchOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** The columns of the table, in Spark's types. */
final class HitSchema {
  private HitSchema() {}

  /** The schema of a search with these options. */
  static StructType schema(Map<SearchOption, String> options) {
    List<HitColumn> columns = new ArrayList<>(List.of(HitColumn.FILE));
    if (Boolean.parseBoolean(options.get(SearchOption.AMPLICON))
        || options.containsKey(SearchOption.FORWARD)
        || options.containsKey(SearchOption.REVERSE)) {
      columns.addAll(HitColumn.OF_PRODUCTS);
    } else {
      boolean edits = options.containsKey(SearchOption.MAX_EDITS);
      columns.addAll(HitColumn.OF_HITS);
      columns.addAll(
          OptionMixes.alignmentColumns(
              !edits || options.containsKey(SearchOption.MAX_MISMATCH),
              edits,
              Boolean.parseBoolean(options.get(SearchOption.CIGAR))));
    }
    StructType schema = new StructType();
    for (HitColumn column : columns) {
      schema = schema.add(column.heading, type(column), false);
    }
    return schema;
  }

  /** The columns of a part of a schema. */
  static List<HitColumn> of(StructType part) {
    return Arrays.stream(part.fieldNames()).map(HitSchema::column).toList();
  }

  private static HitColumn column(String heading) {
    return Arrays.stream(HitColumn.values())
        .filter(column -> column.heading.equals(heading))
        .findFirst()
        .orElseThrow();
  }

  private static DataType type(HitColumn column) {
    return switch (column.type) {
      case TEXT -> DataTypes.StringType;
      case INT -> DataTypes.IntegerType;
      case LONG -> DataTypes.LongType;
    };
  }
}
