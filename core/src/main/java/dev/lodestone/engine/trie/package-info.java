/** Finds the words of a large dictionary among chars of two bytes each. */
@org.jspecify.annotations.NullMarked
package dev.lodestone.engine.trie;
