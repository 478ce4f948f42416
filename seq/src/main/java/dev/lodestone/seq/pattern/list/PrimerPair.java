package dev.lodestone.seq.pattern.list;

import java.util.List;

/**
 * The primers of one amplicon, as indices into their list. A side has several if there are
 * alternates, and each forward primer then goes with each reverse one.
 *
 * @param minLength the pair's own least length of a product, or 0
 * @param maxLength its greatest, or 0
 */
public record PrimerPair(
    String name, List<Integer> forward, List<Integer> reverse, int minLength, int maxLength) {}
