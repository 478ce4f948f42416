package dev.lodestone.seq.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.Searcher;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.pattern.Patterns;
import dev.lodestone.seq.pattern.Query;
import dev.lodestone.seq.pattern.Settings;
import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.seq.scan.SequenceFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Runs a report over text, as the command would. */
final class Run {
  static final Layout TABLE = new Layout(Layout.Style.TABLE, false, 0, false);

  final Map<String, List<String>> options = new TreeMap<>();
  final List<String> warnings = new ArrayList<>();
  List<NamedPattern> list = List.of();
  Function<byte[], Searcher> algorithm;
  Layout layout = TABLE;
  long maxRows = Long.MAX_VALUE;
  int threads = 1;
  int blockSize = SequenceFile.BLOCK_SIZE;

  /** If set, inputs are plain files in this folder instead of streams. */
  Path folder;

  private Query query;

  /** Takes options as {@code name=value} or, for a flag, {@code name}. */
  Run(String... given) {
    for (String option : given) {
      set(option);
    }
  }

  void set(String option) {
    String[] parts = option.split("=", 2);
    options
        .computeIfAbsent(parts[0], name -> new ArrayList<>())
        .add(parts.length == 1 ? "true" : parts[1]);
  }

  Run blocks(int size, int threadCount) {
    blockSize = size;
    threads = threadCount;
    return this;
  }

  Query query() throws IOException {
    if (query == null) {
      Patterns patterns = new Patterns(Settings.of(options), warnings::add);
      patterns.add("list.fa", list);
      query = new Query(patterns, algorithm, warnings::add);
    }
    return query;
  }

  SequenceFile open(String name, InputStream in) throws IOException {
    return open(Source.of(name, in, 1, warnings::add));
  }

  SequenceFile open(String name, String text) throws IOException {
    return open(name, new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  private SequenceFile open(Source source) throws IOException {
    return new SequenceFile(source, query(), threads, blockSize, warnings::add);
  }

  String locate(String... inputs) throws IOException, InterruptedException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    return report(new Locate(query().patterns(), layout, maxRows, out), out, inputs);
  }

  /** Each hit as {@code id strand start matched}. */
  List<String> hits(String... inputs) throws IOException, InterruptedException {
    return locate(inputs)
        .lines()
        .skip(1)
        .map(row -> row.split("\t", -1))
        .map(fields -> String.join(" ", fields[0], fields[3], fields[4], fields[6]))
        .toList();
  }

  String count(boolean perRecord, String... inputs) throws IOException, InterruptedException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    return report(new Count(query().patterns(), perRecord, out), out, inputs);
  }

  String filter(boolean invert, String... inputs) throws IOException, InterruptedException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    return report(new Filter(invert, 2 * blockSize, out), out, inputs);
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
