/** Internal: the finder for patterns of fixed length, with codes, classes and substitutions. */
@NullMarked
package dev.lodestone.seq.find.fixed;

import org.jspecify.annotations.NullMarked;
