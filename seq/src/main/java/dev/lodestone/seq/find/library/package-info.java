/**
 * Libraries: lists of many thousand plain guides, barcodes or peptides.
 *
 * <p>With such a list a run's time goes into preparing the patterns and into cache misses. So the
 * patterns are indexed straight from their letters, and the text is searched in stages, each a
 * short loop whose misses overlap. The rows are those of {@code find.fixed}, which takes any list
 * that does not suit.
 */
@NullMarked
package dev.lodestone.seq.find.library;

import org.jspecify.annotations.NullMarked;
