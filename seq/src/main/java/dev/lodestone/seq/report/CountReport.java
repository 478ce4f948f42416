package dev.lodestone.seq.report;

import dev.lodestone.seq.column.RowBuffer;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.pattern.PatternSet;
import dev.lodestone.seq.pattern.SettingsException;
import dev.lodestone.seq.pattern.list.NamedPattern;
import dev.lodestone.seq.scan.SequenceFile;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Counts hits for each pattern: over all files, file by file, or record by record. */
public final class CountReport implements Report {
  private final PatternSet patterns;
  private final CountLayout layout;
  private final boolean best;
  private final OutputStream out;

  /** Holds even the header back until there are rows, so that a failed run prints nothing. */
  private final RowBuffer rows = new RowBuffer();

  private final long[] hits;
  private final long[] records;

  /** The files that have been counted, by their place among the inputs. */
  private final Map<Integer, FileCounts> files = new TreeMap<>();

  /** Each pattern's records in those files, if the table has a column for each. */
  private final Map<Integer, long[]> fileColumns = new TreeMap<>();

  private record FileCounts(
      String name, long records, long assigned, long ambiguous, int withoutHit) {}

  /** Counts every hit. */
  public CountReport(PatternSet patterns, boolean perRecord, OutputStream out) {
    this(patterns, perRecord ? CountLayout.PER_RECORD : CountLayout.TOTALS, false, out);
  }

  /** With {@code best}, a record counts only for the pattern that it matches with fewest errors. */
  public CountReport(PatternSet patterns, CountLayout layout, boolean best, OutputStream out) {
    this.patterns = patterns;
    this.layout = layout;
    this.best = best;
    this.out = out;
    hits = new long[patterns.size()];
    records = new long[patterns.size()];
    rows.put(layout.header).put(layout.hasFileColumns() ? "" : "\n");
  }

  /**
   * Checks that the patterns have what MAGeCK needs: a gene, and a name of their own.
   *
   * @throws SettingsException if none has a gene
   */
  public static void checkForMageck(PatternSet patterns, Warnings warnings) {
    Set<String> names = new HashSet<>();
    int withoutGene = 0;
    int firstWithoutGene = 0;
    String repeated = null;
    for (int index = 0; index < patterns.size(); index++) {
      NamedPattern guide = patterns.get(index);
      if (guide.annotation().gene().isEmpty() && withoutGene++ == 0) {
        firstWithoutGene = index;
      }
      repeated = names.add(guide.name()) || repeated != null ? repeated : patterns.describe(index);
    }
    if (withoutGene == patterns.size()) {
      throw new SettingsException(
          "--mageck needs the genes of the guides;"
              + " give -f a table with a column headed 'gene', or use --per-file");
    }
    if (withoutGene > 0) {
      warnings.warn(
          patterns.describe(firstWithoutGene)
              + (withoutGene > 1 ? ", like " + (withoutGene - 1) + " more," : "")
              + " has no gene, so its name stands for one; to group guides, give them a gene");
    }
    if (repeated != null) {
      warnings.warn(
          repeated
              + " has the name of an earlier one, and MAGeCK needs them to differ;"
              + " add a column of distinct names to the list");
    }
  }

  @Override
  public boolean add(SequenceFile file) throws IOException, InterruptedException {
    add(files.size(), file);
    return true;
  }

  /**
   * Counts the file that has this place among the inputs. Several threads may call at once, unless
   * each record has rows.
   */
  public void add(int place, SequenceFile file) throws IOException, InterruptedException {
    CountScan scan = new CountScan(file, best, rows, layout == CountLayout.PER_RECORD ? out : null);
    scan.run();
    book(place, file.name(), scan);
  }

  private synchronized void book(int place, String name, CountScan scan) {
    int withoutHit = 0;
    for (int index = 0; index < hits.length; index++) {
      hits[index] += scan.hits[index];
      records[index] += scan.records[index];
      withoutHit += scan.records[index] == 0 ? 1 : 0;
    }
    if (layout.hasFileColumns()) {
      fileColumns.put(place, scan.records);
    }
    files.put(
        place, new FileCounts(name, scan.recordCount, scan.assigned, scan.ambiguous, withoutHit));
  }

  @Override
  public void finish() throws IOException {
    List<long[]> columns = layout.hasFileColumns() ? beginFileColumns() : List.of(hits, records);
    for (int index = 0; index < hits.length && layout != CountLayout.PER_RECORD; index++) {
      writeRow(index, columns);
    }
    rows.drainTo(out);
  }

  /** Ends the header with the files' headings, and returns their columns. */
  private List<long[]> beginFileColumns() {
    List<String> names = new ArrayList<>();
    for (FileCounts file : files.values()) {
      names.add(file.name());
    }
    for (String heading : CountHeadings.of(names)) {
      rows.put('\t').cell(heading);
    }
    rows.put('\n');
    return List.copyOf(fileColumns.values());
  }

  private void writeRow(int index, List<long[]> columns) throws IOException {
    NamedPattern pattern = patterns.get(index);
    String second = layout == CountLayout.MAGECK ? pattern.annotation().gene() : pattern.text();
    rows.cell(pattern.name()).put('\t').cell(second.isEmpty() ? pattern.name() : second);
    for (int column = 0; column < columns.size(); column++) {
      rows.put('\t').number(columns.get(column)[index]);
    }
    if (rows.put('\n').isFull()) {
      rows.drainTo(out);
    }
  }

  /** Writes a row for each file that says what became of its records. */
  public void writeSummary(OutputStream summary) throws IOException {
    RowBuffer table = new RowBuffer();
    table.put("file\trecords\tassigned\tambiguous\tunmatched\tpatternsWithoutHit\n");
    for (FileCounts file : files.values()) {
      long unmatched = file.records() - file.assigned() - file.ambiguous();
      table.cell(file.name()).put('\t').number(file.records()).put('\t').number(file.assigned());
      table.put('\t').number(file.ambiguous()).put('\t').number(unmatched);
      table.put('\t').number(file.withoutHit()).put('\n');
    }
    table.drainTo(summary);
  }
}
