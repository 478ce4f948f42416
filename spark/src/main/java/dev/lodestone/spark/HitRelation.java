package dev.lodestone.spark;

import java.util.Arrays;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.PrunedScan;
import org.apache.spark.sql.types.StructType;

/**
 * The same rows through Spark's older interface for sources, which is the only one by which Spark
 * 3.5 reads a table made with {@code CREATE TABLE}.
 */
final class HitRelation extends BaseRelation implements PrunedScan {
  private final SQLContext context;
  private final Dataset<Row> hits;

  HitRelation(SQLContext context, Dataset<Row> hits) {
    this.context = context;
    this.hits = hits;
  }

  @Override
  public SQLContext sqlContext() {
    return context;
  }

  @Override
  public StructType schema() {
    return hits.schema();
  }

  @Override
  public RDD<Row> buildScan(String[] columns) {
    return hits.selectExpr(
            Arrays.stream(columns).map(name -> "`" + name + "`").toArray(String[]::new))
        .rdd();
  }
}
