/** Internal: search options, pattern syntax, alphabets and strands. */
@NullMarked
package dev.lodestone.seq.pattern;

import org.jspecify.annotations.NullMarked;
