package dev.lodestone.seq.pattern;

import dev.lodestone.Searcher;
import dev.lodestone.seq.SeqType;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The options that decide what a hit is.
 *
 * @param type null to detect it for each file
 * @param pam the alternatives for what follows each pattern, as typed; empty if nothing must
 * @param pam5 the same, for what precedes it
 * @param cigar whether hits will be asked for their alignment
 * @param maxLength the limit on a hit's length; 0 if none was given
 * @param region null for whole records
 * @param products null unless the patterns are primers, and their products are wanted
 * @param algorithm compiles an exact needle; null for the engine
 */
public record SearchSettings(
    @Nullable SeqType type,
    int maxMismatches,
    int maxEdits,
    List<String> pam,
    List<String> pam5,
    int exactEnd,
    boolean cigar,
    boolean regexp,
    int maxLength,
    boolean outermost,
    @Nullable Region region,
    @Nullable ProductRules products,
    boolean onlyPositiveStrand,
    boolean circular,
    boolean nonGreedy,
    boolean mergePalindromes,
    boolean literal,
    boolean caseSensitive,
    boolean il,
    @Nullable Function<byte[], ? extends Searcher> algorithm) {

  /**
   * What a search for products adds.
   *
   * @param minLength the least length of a product with its primers; 0 if none was given
   */
  public record ProductRules(int minLength, boolean trimPrimers) {}

  /** The settings that find every site of a primer. Those that choose among hits are left out. */
  public SearchSettings forPrimers() {
    return new SearchSettings(
        type,
        maxMismatches,
        maxEdits,
        pam,
        pam5,
        exactEnd,
        cigar,
        regexp,
        /* maxLength= */ 0,
        /* outermost= */ false,
        /* region= */ null,
        /* products= */ null,
        /* onlyPositiveStrand= */ false,
        circular,
        /* nonGreedy= */ false,
        /* mergePalindromes= */ false,
        literal,
        caseSensitive,
        il,
        algorithm);
  }
}
