package dev.lodestone.seq.pattern.list;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;

/** Any text as the rows of a sheet. A mutated file itself seldom gets past its checksums. */
public final class WorkbookFuzzer {
  private WorkbookFuzzer() {}

  public static void fuzzerTestOneInput(byte[] rows) throws IOException {
    Workbooks workbook = new Workbooks().sheetOfXml("Fuzzed", new String(rows, UTF_8));
    PatternListFuzzer.fuzzerTestOneInput(workbook.sheet(".Strings", "name→sequence¶a→<F>").bytes());
  }
}
