package dev.lodestone.spark;

import dev.lodestone.seq.pattern.SettingsException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/** One search of some paths. Its queries share the broadcast and, while files stay, the cuts. */
final class HitTable implements SupportsRead {
  private final SparkSession session;
  private final JavaSparkContext context;
  private final CaseInsensitiveStringMap properties;
  private final ReadOptions options;
  private final Listing listing;
  private final Shared shared;
  private @Nullable LastPlan last;

  private record LastPlan(List<InputFile> files, Sizes sizes, List<Partition> partitions) {}

  /** Fails at once if a pattern is bad or a path names nothing. */
  HitTable(SparkSession session, Map<String, String> properties) throws IOException {
    this.session = session;
    this.properties = new CaseInsensitiveStringMap(properties);
    options = ReadOptions.of(properties);
    context = JavaSparkContext.fromSparkContext(session.sparkContext());
    Configuration hadoop = session.sessionState().newHadoopConf();
    BroadcastSearch search = new BroadcastSearch(options.search(), hadoop, DriverLog::warnHere);
    listing = new Listing(hadoop, options.nameFilter());
    for (String path : options.paths()) {
      listing.matches(path);
    }
    shared = new Shared(context.broadcast(new Parcel<>(search)), new DriverLog(context.sc()));
  }

  @Override
  public String name() {
    return "lodestone " + String.join(", ", options.paths());
  }

  @Override
  @SuppressWarnings("deprecation") // Spark derives columns() from it.
  public StructType schema() {
    return HitSchema.schema(options.search());
  }

  @Override
  public Set<TableCapability> capabilities() {
    return Set.of(TableCapability.BATCH_READ);
  }

  @Override
  public ScanBuilder newScanBuilder(CaseInsensitiveStringMap readOptions) {
    for (Map.Entry<String, String> option : readOptions.entrySet()) {
      String name = option.getKey();
      if (!name.equals("path") && !option.getValue().equals(properties.get(name))) {
        throw new SettingsException(
            name + " cannot be changed for one read of a table; give it when creating the table");
      }
    }
    return new HitScan.ColumnPruner(this);
  }

  Shared shared() {
    return shared;
  }

  /** The tasks for the files as they are now. */
  synchronized List<Partition> partitions() throws IOException {
    List<InputFile> files = new ArrayList<>();
    for (String path : options.paths()) {
      files.addAll(listing.files(path));
    }
    Sizes sizes = Sizes.of(session, files);
    if (last == null || !last.files().equals(files) || !last.sizes().equals(sizes)) {
      last = new LastPlan(files, sizes, new PartitionPlanner(context, shared, sizes).plan(files));
    }
    return last.partitions();
  }
}
