/**
 * Finds every occurrence of a pattern. Start with {@link dev.lodestone.Needle} for one pattern and
 * {@link dev.lodestone.NeedleSet} for many; {@link dev.lodestone.Searcher} lists what they can
 * search.
 */
@org.jspecify.annotations.NullMarked
package dev.lodestone;
