package dev.lodestone;

/**
 * One occurrence of a needle.
 *
 * @param start the index of the match's first byte or char in the haystack
 * @param end the index after its last
 * @param needle the needle's place in its set; 0 for a single needle
 */
public record Match(long start, long end, int needle) {}
