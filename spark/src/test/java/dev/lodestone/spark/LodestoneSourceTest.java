package dev.lodestone.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.Zstd;
import dev.lodestone.seq.io.output.Output;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.WriterAppender;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The data source in a local Spark, against the command. */
class LodestoneSourceTest {
  private static final Map<String, String> GATC = Map.of("pattern", "GATC");
  private static final String SITE = ">s\nAAGATCAA\n";

  private static SparkSession spark;

  @TempDir private Path folder;
  private final Samples samples = new Samples(new Random(7), "ACGT");

  @BeforeAll
  static void start(@TempDir Path warehouse) {
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.sql.warehouse.dir", warehouse.toString())
            // The harder case: Kryo cannot write records.
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .getOrCreate();
    // The build runs this class on two versions, and says which one it means.
    assertThat(spark.version()).isEqualTo(System.getProperty("expected.spark", spark.version()));
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @BeforeEach
  void defaultSizes() {
    spark.conf().unset("spark.sql.files.maxPartitionBytes");
    spark.conf().unset("spark.sql.files.openCostInBytes");
  }

  static Stream<Map<String, String>> searches() {
    return Stream.of(
        Map.of("pattern", "GAATTC,ACGNNRT"),
        Map.of("pattern", "ACGTTGCA,GGATCCAAT", "max-mismatch", "2", "circular", "true"),
        Map.of("pattern", "AAAA,CACAC", "non-greedy", "true", "circular", "true"),
        Map.of("forward", "ACGTN", "reverse", "GGNTC", "max-length", "200", "trim-primers", "true"),
        Map.of("pattern", "ACGTTGCAT", "max-edits", "2", "cigar", "true"),
        Map.of("pattern", "GA[AT]{2,4}TC", "use-regexp", "true", "max-length", "50"),
        Map.of("pattern", "GATC", "merge-palindromes", "true", "seq-type", "rna"));
  }

  @ParameterizedTest
  @MethodSource("searches")
  void givesTheRowsOfTheCommandAtManySplitSizes(Map<String, String> options) throws IOException {
    byte[] genome = samples.fasta(4, 30_000, "\n", false).getBytes(UTF_8);
    byte[] reads = samples.fastq(200, 150, 150, "\r\n").getBytes(UTF_8);
    String[] files = {
      write("a.fa", genome),
      write("b.fa.bgz", samples.bgzf(genome, 2000)),
      write("c.fq", reads),
      write("d.fq.bgz", samples.bgzf(reads, 2000)),
      write("e.fa.gz", Samples.gzip(genome)),
      write("f.fq", samples.fastq(50, 200, 60, "\n")),
      write("g.fa", samples.fasta(9, 2000, "\r\n", true)),
      write("h.fa", "")
    };
    List<String> expected = command(options, files);
    assertThat(expected).hasSizeGreaterThan(100);

    for (int size : new int[] {1_501, 4_096, 9_973, 30_000, 1 << 27}) {
      splitAt(size);
      Dataset<Row> hits = load(options, folder.toString());
      List<String> found = rows(hits);
      if (options.containsKey("non-greedy")) {
        assertThat(found.stream().sorted()).isEqualTo(expected.stream().sorted().toList());
      } else {
        assertThat(found).isEqualTo(expected);
      }
      assertThat(hits.rdd().getNumPartitions()).isGreaterThan(2 * genome.length / size);
    }
  }

  @Test
  void hasItsColumnsAndReadsOnlyThoseAskedFor() throws IOException {
    Dataset<Row> hits = load(GATC, write("a.fa", SITE));
    Dataset<Row> some = hits.select("end", "strand");

    assertThat(hits.schema().simpleString())
        .isEqualTo(
            "struct<file:string,seqID:string,patternName:string,pattern:string,strand:string,"
                + "start:bigint,end:bigint,matched:string,mismatches:int>");
    assertThat(
            load(Map.of("pattern", "GATC", "max-edits", "1", "cigar", "true"), folder.toString())
                .schema()
                .simpleString())
        .endsWith(",matched:string,edits:int,cigar:string>");
    assertThat(some.queryExecution().executedPlan().toString())
        .contains("strand#")
        .doesNotContain("matched#");
    assertThat(some.collectAsList()).map(Row::toString).containsExactly("[6,+]", "[6,-]");
    assertThat(hits.count()).isEqualTo(2);
  }

  @Test
  void givesTheProductsOfAListOfPairs() throws IOException {
    String pairs = write("pairs.tsv", "name\tforward\treverse\nv4\tGATTACAG\tCCTGTTGA\n");
    Dataset<Row> products =
        load(
            Map.of("amplicon", "true", "pattern-file", pairs, "max-mismatch", "1"),
            write("a.fa", ">s\nTTGATTACAGAAAATCAACTGGCC\n"));

    assertThat(products.schema().simpleString())
        .isEqualTo(
            "struct<file:string,seqID:string,pairName:string,strand:string,start:bigint,"
                + "end:bigint,length:int,forwardErrors:int,reverseErrors:int,product:string>");
    assertThat(products.select("pairName", "length", "reverseErrors").collectAsList())
        .map(Row::toString)
        .containsExactly("[v4,20,1]");
  }

  @Test
  void packsSmallFilesAndLeavesGzipWhole() throws IOException {
    for (int i = 0; i < 40; i++) {
      write("small/" + i + ".fa", SITE);
    }
    String gzip = write("a.gz", Samples.gzip(samples.fasta(9, 9000, "\n", false).getBytes(UTF_8)));
    splitAt(10L * SITE.length());
    spark.conf().set("spark.sql.files.openCostInBytes", 0);

    assertThat(load(GATC, folder + "/small").rdd().getNumPartitions()).isEqualTo(4);
    assertThat(load(GATC, folder + "/small").count()).isEqualTo(80);
    assertThat(load(GATC, gzip).rdd().getNumPartitions()).isEqualTo(1);
  }

  @Test
  void findsFilesByFolderGlobAndFilter() throws IOException {
    String odd = write("in/odd [1] 100%.fa", SITE);
    String deep = write("in/sub/b.fna", SITE);
    for (String aside : List.of("in/_SUCCESS", "in/.note", "in/sub/b.fna.fai")) {
      write(aside, "s\t8\t3\t8\t9\n");
    }
    Map<String, String> filtered = Map.of("pattern", "GATC", "pathGlobFilter", "*.fna");

    assertThat(rows(load(GATC, folder + "/in"))).isEqualTo(command(GATC, odd, deep));
    assertThat(rows(load(GATC, deep, odd))).isEqualTo(command(GATC, deep, odd));
    assertThat(rows(load(GATC, folder + "/*/*/b*"))).isEqualTo(command(GATC, deep));
    assertThat(rows(load(filtered, folder + "/in"))).isEqualTo(command(GATC, deep));
    assertThatThrownBy(() -> load(GATC, folder + "/*.fq")).hasMessageContaining("no such file");
    assertThatThrownBy(() -> load(filtered, odd).count()).hasMessageContaining("holds no file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.fa.zst", "a.fa.xz", "a.fa.bz2"})
  void readsTheOtherCompressions(String name) throws IOException {
    Path file = folder.resolve(name);
    try (Output out = Output.create(file, List.of())) {
      out.write(SITE.getBytes(UTF_8));
      out.commit();
    }
    assertThat(load(GATC, file.toString()).count()).isEqualTo(2);
  }

  @Test
  void refusesZstdCutInsideALaterFrame() throws IOException {
    ByteArrayOutputStream frames = new ByteArrayOutputStream();
    frames.write(Zstd.compress(SITE.getBytes(UTF_8)));
    frames.write(Zstd.compress(SITE.getBytes(UTF_8)));
    String whole = write("whole.zst", frames.toByteArray());
    String cut = write("cut.zst", Arrays.copyOf(frames.toByteArray(), frames.size() - 5));

    assertThat(load(GATC, whole).count()).isEqualTo(4);
    assertThatThrownBy(() -> load(GATC, cut).count())
        .hasMessageContaining("cut.zst: the zstd data is truncated");
  }

  @Test
  void splitsBgzfThatIsPaddedWithZeros() throws IOException {
    byte[] bgzf = samples.bgzf(samples.fasta(3, 2_000_000, "\n", false).getBytes(UTF_8), 20_000);
    Map<String, String> options = Map.of("pattern", "GAATTC");
    List<String> expected = command(options, write("a.bgz", bgzf));
    byte[] padded = Arrays.copyOf(bgzf, bgzf.length + 70_000);
    splitAt(50_000);

    Dataset<Row> hits = load(options, write("a.bgz", padded));
    assertThat(rows(hits)).isNotEmpty().isEqualTo(expected);
    assertThat(hits.rdd().getNumPartitions()).isGreaterThan(1);
    padded[padded.length - 1] = 1;
    assertThatThrownBy(() -> load(options, write("b.bgz", padded)).count())
        .hasMessageContaining("damaged");
  }

  @Test
  void decidesTheTypeOncePerFile() throws IOException {
    // On its own, the second record would pass for DNA and have a minus strand.
    String protein = write("p.fa", ">p\n" + "EFILPQ\n".repeat(300) + ">q\n" + "GATC\n".repeat(900));
    String dna = write("d.fa", SITE);
    splitAt(1000);

    assertThat(rows(load(GATC, protein, dna))).hasSize(902).isEqualTo(command(GATC, protein, dna));
  }

  @Test
  void broadcastsPatternFilesAndCompilesThemOnce() throws IOException {
    StringBuilder list = new StringBuilder();
    for (int i = 0; i < 5000; i++) {
      list.append(">guide\t").append(i).append('\n').append(samples.letters("ACGT", 9) + "\n");
    }
    Map<String, String> options = Map.of("pattern-file", write("guides.fa", list.toString()));
    String genome = write("a.fa", samples.fasta(3, 30_000, "\n", false));
    List<String> expected = command(options, genome);
    splitAt(5000);
    Dataset<Row> hits = load(options, genome);
    HitTable table =
        new HitTable(spark, Map.of("pattern-file", folder + "/guides.fa", "path", genome));
    Files.delete(folder.resolve("guides.fa"));

    assertThat(rows(hits)).isNotEmpty().isEqualTo(expected);
    assertThat(table.shared().search().prepared()).isSameAs(table.shared().search().prepared());
    assertThat(table.partitions()).isSameAs(table.partitions());
  }

  static Stream<Map<String, String>> badOptions() {
    return Stream.of(
        Map.of(),
        Map.of("pattern", "GA[TC"),
        Map.of("pattern", "GATC", "max-mismatch", "4"),
        Map.of("pattern", "GATC", "max-mismatch", "many"),
        Map.of("pattern", "GATC", "seq-type", "peptides"),
        Map.of("pattern", "GATE", "seq-type", "dna"),
        Map.of("pattern-file", "/no/such/list.fa"));
  }

  @ParameterizedTest
  @MethodSource("badOptions")
  void failsInLoadWithTheMessageOfTheCommand(Map<String, String> options) throws IOException {
    String file = write("a.fa", SITE);
    String message = Command.locate(options, new byte[0], file).error();

    assertThatThrownBy(() -> load(options, file)).hasMessage(message);
  }

  @Test
  void namesTheLineOfAFaultFarIntoAFile() throws IOException {
    String file = write("a.fa", ">s\n" + "GATCA\n".repeat(30_000) + "GA?C\n" + "GATC\n".repeat(9));
    splitAt(20_000);

    assertThatThrownBy(() -> load(GATC, file).count())
        .hasMessageContaining(Command.locate(GATC, new byte[0], file).error())
        .hasMessageContaining("a.fa: line 30002: '?' cannot be part of a sequence");
  }

  @Test
  void noticesAFileThatChanges() throws IOException {
    String file = write("a.fa", SITE);
    Dataset<Row> hits = load(GATC, file);
    var planned = hits.javaRDD();
    assertThat(planned.count()).isEqualTo(2);
    write("a.fa", SITE + SITE);

    assertThatThrownBy(planned::count).hasMessageContaining("a.fa: has changed since");
    assertThat(hits.count()).isEqualTo(4);
  }

  @Test
  void bringsWarningsToTheLogOfTheDriver() throws IOException, TimeoutException {
    byte[] whole = samples.bgzf(SITE.getBytes(UTF_8), 100);
    String file = write("a.bgz", Arrays.copyOf(whole, whole.length - 28));
    StringWriter log = new StringWriter();
    WriterAppender appender = WriterAppender.newBuilder().setName("test").setTarget(log).build();
    appender.start();
    Logger logger = (Logger) LogManager.getLogger("dev.lodestone");
    logger.addAppender(appender);
    try {
      assertThat(load(GATC, file).count()).isEqualTo(2);
      spark.sparkContext().listenerBus().waitUntilEmpty(600_000);
    } finally {
      logger.removeAppender(appender);
    }
    assertThat(log.toString()).containsOnlyOnce("a.bgz: the BGZF end marker is missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"TEMPORARY VIEW", "TABLE"})
  void worksFromSql(String kind) throws IOException {
    String options = "path '" + write("a.fa", SITE) + "', pattern 'GATG', `max-mismatch` 1";
    spark.sql("CREATE " + kind + " sites USING lodestone OPTIONS (" + options + ")");
    try {
      assertThat(spark.sql("SELECT strand, start, end, mismatches FROM sites").collectAsList())
          .map(Row::toString)
          .containsExactly("[+,3,6,1]", "[-,3,6,1]");
      assertThat(spark.sql("SELECT count(*) FROM sites").first().getLong(0)).isEqualTo(2);
      // Spark 3.5 settles the options of one read without asking the source.
      if (kind.equals("TABLE") && !spark.version().startsWith("3.")) {
        assertThatThrownBy(() -> spark.read().option("pattern", "AA").table("sites").count())
            .hasMessageStartingWith("pattern cannot be changed for one read of a table");
      }
    } finally {
      spark.sql("DROP " + kind.replace("TEMPORARY ", "") + " sites");
    }
    assertThat(folder.resolve("a.fa")).exists();
  }

  private static void splitAt(long bytes) {
    spark.conf().set("spark.sql.files.maxPartitionBytes", bytes);
  }

  private static Dataset<Row> load(Map<String, String> options, String... paths) {
    return spark.read().format("lodestone").options(options).load(paths);
  }

  /** The rows as the command writes them, with the file last. */
  private static List<String> rows(Dataset<Row> hits) {
    return hits.collectAsList().stream()
        .map(row -> row.mkString("\t").replaceFirst("^file:([^\t]*)\t(.*)", "$2\t$1"))
        .toList();
  }

  private static List<String> command(Map<String, String> options, String... files) {
    String[] words =
        Stream.concat(Stream.of("--with-file"), Stream.of(files)).toArray(String[]::new);
    Command command = Command.locate(options, new byte[0], words);
    assertThat(command.error()).isEmpty();
    return command.rows();
  }

  private String write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  private String write(String name, byte[] bytes) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes).toString();
  }
}
