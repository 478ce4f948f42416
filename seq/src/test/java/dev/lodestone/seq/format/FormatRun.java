package dev.lodestone.seq.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.report.FilterReport;
import dev.lodestone.seq.report.InterleavedFilter;
import dev.lodestone.seq.report.LocateReport;
import dev.lodestone.seq.report.Report;
import dev.lodestone.seq.report.Run;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;

/** Runs reports over files of any format. A file is a string with one char for each byte. */
public final class FormatRun {
  private final Run run;

  public FormatRun(int blockSize, int threads, String... options) {
    run = new Run(options).blocks(blockSize, threads);
  }

  /** With blocks from one byte to several records, on up to three threads. */
  public FormatRun(Random random, String... options) {
    this(1 + random.nextInt(1 << random.nextInt(11)), 1 + random.nextInt(3), options);
  }

  public List<String> warnings() {
    return run.warnings;
  }

  public List<String> rows(String file) throws IOException, InterruptedException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    report(new LocateReport(run.search().patterns(), Run.TABLE, Long.MAX_VALUE, out), file);
    return out.toString(ISO_8859_1).lines().skip(1).toList();
  }

  public String filter(boolean invert, String... files) throws IOException, InterruptedException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    report(new FilterReport(invert, 1 << 20, out), files);
    return out.toString(ISO_8859_1);
  }

  /** The two outputs. The second is empty unless the mates go apart. */
  public List<String> filterPairs(String file, boolean apart)
      throws IOException, InterruptedException {
    ByteArrayOutputStream first = new ByteArrayOutputStream();
    ByteArrayOutputStream second = new ByteArrayOutputStream();
    new InterleavedFilter(run.open("in", stream(file)), false, true, first, apart ? second : null)
        .run(run.warnings::add);
    return List.of(first.toString(ISO_8859_1), second.toString(ISO_8859_1));
  }

  private void report(Report report, String... files) throws IOException, InterruptedException {
    for (String file : files) {
      report.add(run.open("in", stream(file)));
    }
    report.finish();
  }

  /** Each record as {@code id residues}, with an {@code o} between them if it is circular. */
  public static List<String> records(String file) throws IOException {
    try (Source source = Source.of("in", stream(file), 1, unused -> {})) {
      Opening opening = Formats.open(source.stream(), "in", unused -> {});
      byte[] text = opening.rest().readAllBytes();
      RecordBlock block = new RecordBlock();
      block.wrap(text, 0, text.length, true);
      opening.format().parser("in").parse(block, opening.state());
      List<String> records = new ArrayList<>();
      for (int i = block.number(0) == 0 ? 1 : 0; i < block.count(); i++) {
        int start = block.residueStart(i);
        records.add(
            new String(block.id(i), ISO_8859_1)
                + (block.isCircular(i) ? " o " : " ")
                + new String(
                    block.residues(), start, block.residueStart(i + 1) - start, ISO_8859_1));
      }
      return records;
    }
  }

  /** The format in which {@code filter} would write the file's records. */
  static String copiedAs(String file) throws IOException {
    try (Source source = Source.of("in", stream(file), 1, unused -> {})) {
      return String.valueOf(Formats.open(source.stream(), "in", unused -> {}).format().copiedAs());
    }
  }

  public static String gunzip(String file) throws IOException {
    return new String(new GZIPInputStream(stream(file)).readAllBytes(), ISO_8859_1);
  }

  public static String letters(Random random, String alphabet, int length) {
    StringBuilder letters = new StringBuilder();
    random.ints(length, 0, alphabet.length()).forEach(i -> letters.append(alphabet.charAt(i)));
    return letters.toString();
  }

  private static ByteArrayInputStream stream(String file) {
    return new ByteArrayInputStream(file.getBytes(ISO_8859_1));
  }
}
