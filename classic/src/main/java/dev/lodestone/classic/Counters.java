package dev.lodestone.classic;

/**
 * The work of one search. Preprocessing is not counted.
 *
 * @param matches occurrences found, overlapping ones included
 * @param attempts windows at which the search stopped
 * @param comparisons tests of a text symbol against a pattern symbol, or reads by an automaton
 * @param filterTests tests made by the filter pass of an occurrence-list algorithm
 * @param distance how far the window moved in all
 */
public record Counters(
    long matches, long attempts, long comparisons, long filterTests, long distance) {}
