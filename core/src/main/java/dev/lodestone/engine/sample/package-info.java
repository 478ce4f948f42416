/** Finds many long needles, or needles with mismatches, by sampling q-grams of the text. */
@org.jspecify.annotations.NullMarked
package dev.lodestone.engine.sample;
