package dev.lodestone.seq.pattern.list;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows whose first ones can be looked at before they are read. */
final class SampledRows implements RowSource {
  /** A table's layout is judged from so many rows. */
  static final int SAMPLE_SIZE = 500;

  private final RowSource rest;
  private final List<ListRow> sample = new ArrayList<>();
  private int given;

  SampledRows(RowSource rows) throws IOException {
    rest = rows;
    long chars = 0;
    for (ListRow row;
        sample.size() < SAMPLE_SIZE
            && chars < ListLines.MAX_LENGTH
            && (row = rows.next()) != null; ) {
      sample.add(row);
      for (String cell : row.cells()) {
        chars += cell.length() + 1;
      }
    }
  }

  List<ListRow> sample() {
    return sample;
  }

  @Override
  public @Nullable ListRow next() throws IOException {
    return given < sample.size() ? sample.get(given++) : rest.next();
  }
}
