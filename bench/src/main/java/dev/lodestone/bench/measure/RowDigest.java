package dev.lodestone.bench.measure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lodestone.bench.results.ShellCommand.RowForm;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Reduces a command's output to its number of rows and a checksum that ignores their order. */
final class RowDigest {
  private RowDigest() {}

  static String of(RowForm form, Stream<String> lines) {
    LongSummaryStatistics sums = rows(form, lines).mapToLong(RowDigest::hash).summaryStatistics();
    int copies = form == RowForm.HITS_TEN_TIMES ? 10 : 1;
    return sums.getCount() % copies != 0
        ? sums.getCount() + " rows, which " + copies + " copies cannot give"
        : sums.getCount() / copies + " rows, checksum " + sums.getSum() / copies;
  }

  private static Stream<String> rows(RowForm form, Stream<String> lines) {
    return switch (form) {
      case NONE -> Stream.empty();
      case LINES -> lines;
      case HITS, HITS_TEN_TIMES -> columns(lines.skip(1), "\t", 0, 1, 3, 4, 5, 6);
      case EXACT_HITS ->
          columns(lines.filter(line -> line.endsWith("\t0")), "\t", 0, 1, 3, 4, 5, 6);
      case PLACES -> columns(lines.skip(1), "\t", 3, 4, 5);
      case FUZZNUC_PLACES ->
          columns(lines.filter(line -> !line.startsWith("SeqName\t")), "\t", 4, 1, 2);
      case OFFSETS -> columns(lines.skip(1), "\t", 2, 1);
      case RIPGREP_OFFSETS -> columns(lines, ":", 0, 1);
      case COUNTS -> columns(lines.skip(1), "\t", 2);
    };
  }

  private static Stream<String> columns(Stream<String> lines, String separator, int... wanted) {
    return lines
        .map(line -> line.split(separator, -1))
        .map(
            fields ->
                Arrays.stream(wanted).mapToObj(i -> fields[i]).collect(Collectors.joining(" ")));
  }

  private static long hash(String row) {
    CRC32 crc = new CRC32();
    crc.update(row.getBytes(ISO_8859_1));
    return crc.getValue();
  }
}
