package dev.lodestone.seq.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.Searcher;
import dev.lodestone.seq.SequenceSearch;
import dev.lodestone.seq.column.HitColumn;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.seq.search.BuilderAccess;
import dev.lodestone.seq.search.OptionMixes;
import dev.lodestone.seq.search.PreparedSearch;
import dev.lodestone.seq.search.SearchOption;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Runs a report over text, as the command would. */
public final class Run {
  public static final RowLayout TABLE =
      new RowLayout(RowLayout.Style.TABLE, false, List.of(), 0, false);

  public final Map<String, List<String>> options = new TreeMap<>();
  public final List<String> warnings = new ArrayList<>();
  public List<NamedPattern> list = List.of();
  public Function<byte[], Searcher> algorithm;
  public RowLayout layout = TABLE;
  public long maxRows = Long.MAX_VALUE;
  public int threads = 1;
  public int blockSize = SequenceFile.BLOCK_SIZE;

  /** If set, inputs are plain files in this folder instead of streams. */
  public Path folder;

  private PreparedSearch search;

  /** Takes options as {@code name=value} or, for a flag, {@code name}. */
  public Run(String... given) {
    for (String option : given) {
      set(option);
    }
  }

  public void set(String option) {
    String[] parts = option.split("=", 2);
    options
        .computeIfAbsent(parts[0], name -> new ArrayList<>())
        .add(parts.length == 1 ? "true" : parts[1]);
  }

  public Run blocks(int size, int threadCount) {
    blockSize = size;
    threads = threadCount;
    return this;
  }

  public PreparedSearch search() throws IOException {
    if (search == null) {
      SequenceSearch.Builder builder = SequenceSearch.builder();
      // The list is added below, as it is. Until then a pattern stands in for it.
      boolean onlyList = options.containsKey("pattern-file");
      if (onlyList) {
        builder.pattern("ACGTACGT");
      }
      for (SearchOption option : EnumSet.complementOf(EnumSet.of(SearchOption.PATTERN_FILE))) {
        options.getOrDefault(option.longName, List.of()).forEach(v -> option.apply(builder, v));
      }
      if (algorithm != null) {
        builder.algorithm(algorithm);
      }
      PreparedSearch given = BuilderAccess.prepare(builder, warnings::add);
      PatternSet patterns = onlyList ? new PatternSet(List.of()) : given.patterns();
      patterns.add("list.fa", list);
      search = PreparedSearch.of(patterns, given.settings(), warnings::add);
    }
    return search;
  }

  public SequenceFile open(String name, InputStream in) throws IOException {
    return open(Source.of(name, in, 1, warnings::add));
  }

  public SequenceFile open(String name, String text) throws IOException {
    return open(name, new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  private SequenceFile open(Source source) throws IOException {
    return new SequenceFile(source, search(), threads, blockSize, warnings::add);
  }

  public String locate(String... inputs) throws IOException, InterruptedException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<HitColumn> alignment =
        OptionMixes.alignmentColumns(
            options.containsKey("max-mismatch"),
            options.containsKey("max-edits"),
            options.containsKey("cigar"));
    RowLayout shape =
        new RowLayout(
            layout.style(), layout.hideMatched(), alignment, layout.flank(), layout.withFile());
    return report(new LocateReport(search().patterns(), shape, maxRows, out), out, inputs);
  }

  /** Each hit as {@code id strand start matched}. */
  public List<String> hits(String... inputs) throws IOException, InterruptedException {
    return locate(inputs)
        .lines()
        .skip(1)
        .map(row -> row.split("\t", -1))
        .map(fields -> String.join(" ", fields[0], fields[3], fields[4], fields[6]))
        .toList();
  }

  public String count(boolean perRecord, String... inputs)
      throws IOException, InterruptedException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    return report(new CountReport(search().patterns(), perRecord, out), out, inputs);
  }

  public String filter(boolean invert, String... inputs) throws IOException, InterruptedException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    return report(new FilterReport(invert, 2 * blockSize, out), out, inputs);
  }

  private String report(Report report, ByteArrayOutputStream out, String[] inputs)
      throws IOException, InterruptedException {
    boolean wanted = true;
    for (int i = 0; i < inputs.length && wanted; i++) {
      if (folder == null) {
        wanted = report.add(open("in.fa", inputs[i]));
      } else {
        Path path = Files.writeString(folder.resolve("in.fa"), inputs[i]);
        try (Source source = Source.open(path, 1, warnings::add)) {
          wanted = report.add(open(source));
        }
      }
    }
    report.finish();
    return out.toString(UTF_8);
  }

  @Override
  public String toString() {
    return options + " " + layout + " rows " + maxRows + " block " + blockSize + " j " + threads;
  }
}
