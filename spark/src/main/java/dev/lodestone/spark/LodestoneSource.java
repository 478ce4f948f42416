package dev.lodestone.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.sources.RelationProvider;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/**
 * The rows of {@code lodestone locate}, or with primers of {@code amplicon}, as a table. Spark
 * finds it by its short name:
 *
 * <pre>{@code
 * spark.read().format("lodestone").option("pattern", "GAATTC").load("genomes/")
 * }</pre>
 */
public final class LodestoneSource implements TableProvider, RelationProvider, DataSourceRegister {
  @Override
  public String shortName() {
    return "lodestone";
  }

  @Override
  public StructType inferSchema(CaseInsensitiveStringMap options) {
    return HitSchema.schema(ReadOptions.searchIn(options));
  }

  @Override
  public Table getTable(
      StructType schema, Transform[] partitioning, Map<String, String> properties) {
    try {
      return new HitTable(SparkSession.active(), properties);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  @Override
  public BaseRelation createRelation(
      SQLContext context, scala.collection.immutable.Map<String, String> options) {
    return new HitRelation(
        context, context.sparkSession().read().format(shortName()).options(options).load());
  }
}
