/** Internal: the patterns and settings of a search, pattern syntax and residue codes. */
@NullMarked
package dev.lodestone.seq.pattern;

import org.jspecify.annotations.NullMarked;
