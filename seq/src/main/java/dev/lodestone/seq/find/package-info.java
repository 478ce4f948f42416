/** Internal: the finder seam. Each kind of pattern implements it in a folder below this one. */
@NullMarked
package dev.lodestone.seq.find;

import org.jspecify.annotations.NullMarked;
