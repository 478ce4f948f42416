package dev.lodestone.seq.pattern.list;

import dev.lodestone.seq.SeqType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options that bear on how patterns are read. A column is a heading or a number from 1.
 *
 * @param patternColumns each is one column, or several with commas; empty to detect them
 * @param nameColumn null to detect it
 * @param type the type that the user gave; null if each sequence file decides
 * @param maxMismatches the search's limit, to compare with any that a list asks for
 * @param sheet a workbook's sheet, by name or by number from 1; null for the first with patterns
 * @param regex whether the patterns are regular expressions, which have no notation
 * @param pairs whether primer pairs are wanted, so that two columns of patterns are a pair
 */
public record ListOptions(
    List<String> patternColumns,
    @Nullable String nameColumn,
    @Nullable SeqType type,
    int maxMismatches,
    @Nullable String sheet,
    boolean regex,
    boolean pairs) {

  /** Everything is detected. */
  public static final ListOptions DEFAULT =
      new ListOptions(List.of(), null, null, 0, null, false, false);
}
