package dev.lodestone.seq.pattern.list;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table of samples in an Illumina sample sheet. Its other sections hold settings. */
final class SampleSheet implements RowSource {
  /** The column that names a sample, and so its index. */
  static final String NAMES = "Sample_ID";

  private final RowSource rows;
  private boolean inData;

  SampleSheet(RowSource rows) {
    this.rows = rows;
  }

  static boolean isSampleSheet(List<ListRow> sample) {
    for (ListRow row : sample) {
      if (beginsData(row)) {
        return true;
      }
    }
    return false;
  }

  private static boolean beginsData(ListRow row) {
    return row.cell(0).equals("[Data]") || row.cell(0).equals("[BCLConvert_Data]");
  }

  @Override
  public @Nullable ListRow next() throws IOException {
    for (ListRow row; (row = rows.next()) != null; ) {
      if (row.cell(0).startsWith("[") && row.cell(0).endsWith("]") && row.filled() == 1) {
        inData = beginsData(row);
      } else if (inData) {
        return row;
      }
    }
    return null;
  }
}
