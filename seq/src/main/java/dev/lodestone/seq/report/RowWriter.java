package dev.lodestone.seq.report;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lodestone.seq.column.HitColumn;
import dev.lodestone.seq.column.HitRow;
import dev.lodestone.seq.column.PatternLabels;
import dev.lodestone.seq.column.RowBuffer;
import dev.lodestone.seq.scan.HitBuffer;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

/** Lays the columns of one thread's hits out as a table, BED, GTF or FASTA. */
final class RowWriter {
  private static final byte[] GTF_TYPE = "\tlodestone\tlocation\t".getBytes(US_ASCII);
  private static final byte[] GTF_NAME = "\t.\tgene_id \"".getBytes(US_ASCII);

  private static final List<HitColumn> PLACE =
      List.of(HitColumn.STRAND, HitColumn.START, HitColumn.END);

  private final RowLayout.Style style;
  private final HitColumn[] columns;
  private final HitBuffer hit;
  private final HitRow row;
  private final RowBuffer out;

  /** How many columns come before the place. They depend on the record and the pattern alone. */
  private final int labelCount;

  /** Where in the buffer those columns were last written for a pattern, and for which record. */
  private static final class WrittenLabels {
    int from;
    int to;
    int pattern;
    long record;

    /** The value of {@link RowWriter#refills} then. */
    long refill = -1;
  }

  /** By pattern. Hits are dense only with short patterns, of which there are seldom more. */
  private final WrittenLabels[] written = new WrittenLabels[64];

  /** How often the buffer has been found empty. */
  private long refills;

  RowWriter(RowLayout layout, HitBuffer hit, String file, PatternLabels labels, RowBuffer out) {
    this.style = layout.style();
    this.columns = layout.columns().toArray(new HitColumn[0]);
    this.labelCount = Collections.indexOfSubList(layout.columns(), PLACE);
    this.hit = hit;
    this.row = new HitRow(hit, file, labels, layout.flank());
    this.out = out;
    for (int i = 0; i < written.length; i++) {
      written[i] = new WrittenLabels();
    }
  }

  static String header(RowLayout layout) {
    if (!layout.style().isTable()) {
      return "";
    }
    StringJoiner header = new StringJoiner("\t", "", "\n");
    for (HitColumn column : layout.columns()) {
      header.add(column.heading);
    }
    return header.toString();
  }

  /** Puts the present hit, and returns whether that took two lines. */
  boolean put() {
    if (style.isTable()) {
      putCells();
      return false;
    }
    if (style == RowLayout.Style.FASTA) {
      putRecord();
      return true;
    }
    // Tools that read BED and GTF skip a feature that ends beyond its sequence.
    int pastOrigin = Math.max(0, hit.to() - hit.window().end(hit.record()));
    putFeature(hit.start(), hit.end() - pastOrigin);
    if (pastOrigin > 0) {
      putFeature(1, pastOrigin);
    }
    return pastOrigin > 0;
  }

  /**
   * Every table begins with labels and then the hit's place. Copying the labels from an earlier
   * row, and writing the place without asking each column, saves a fifth where hits are dense.
   */
  private void putCells() {
    refills += out.size() == 0 ? 1 : 0;
    long record = hit.window().block().number(hit.record());
    WrittenLabels last = written[hit.pattern() % written.length];
    if (last.refill == refills && last.record == record && last.pattern == hit.pattern()) {
      out.put(out.bytes(), last.from, last.to);
    } else {
      putLabels(last, record);
    }
    out.put(row.strand()).put('\t').number(hit.start()).put('\t').number(hit.end());
    for (int i = labelCount + PLACE.size(); i < columns.length; i++) {
      int from = out.put('\t').size();
      columns[i].put(row, out);
      out.cellFrom(from);
    }
    out.put('\n');
  }

  private void putLabels(WrittenLabels note, long record) {
    note.from = out.size();
    for (int i = 0; i < labelCount; i++) {
      int from = out.size();
      columns[i].put(row, out);
      out.cellFrom(from).put('\t');
    }
    note.to = out.size();
    note.pattern = hit.pattern();
    note.record = record;
    note.refill = refills;
  }

  /** The id is the hit's place, so that the hits of one record can be told apart. */
  private void putRecord() {
    HitColumn.SEQ_ID.put(row, out.put('>'));
    out.put(':').number(hit.start()).put('-').number(hit.end());
    HitColumn.STRAND.put(row, out.put('('));
    HitColumn.PATTERN_NAME.put(row, out.put(')').put(' '));
    HitColumn.MATCHED.put(row, out.put('\n'));
    out.put('\n');
  }

  private void putFeature(long start, long end) {
    HitColumn.SEQ_ID.put(row, out);
    if (style == RowLayout.Style.BED) {
      out.put('\t').number(start - 1).put('\t').number(end).put('\t');
      HitColumn.PATTERN_NAME.put(row, out);
      putScoreAndStrand();
    } else {
      out.put(GTF_TYPE).number(start).put('\t').number(end);
      putScoreAndStrand();
      int name = out.put(GTF_NAME).size();
      HitColumn.PATTERN_NAME.put(row, out);
      out.attributeFrom(name).put('"').put(';');
    }
    out.put('\n');
  }

  private void putScoreAndStrand() {
    out.put('\t').number(hit.errors()).put('\t');
    out.put(row.strand());
  }
}
