package dev.lodestone.seq.pattern;

import dev.lodestone.Searcher;
import dev.lodestone.seq.SeqType;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The options that decide what a hit is.
 *
 * @param type null to detect it for each file
 * @param algorithm compiles an exact needle; null for the engine
 */
public record SearchSettings(
    @Nullable SeqType type,
    int maxMismatches,
    boolean onlyPositiveStrand,
    boolean circular,
    boolean nonGreedy,
    boolean mergePalindromes,
    boolean literal,
    boolean caseSensitive,
    boolean il,
    @Nullable Function<byte[], ? extends Searcher> algorithm) {}
