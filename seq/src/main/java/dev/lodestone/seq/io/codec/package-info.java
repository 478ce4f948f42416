/** Recognises the compressed formats, and decompresses ahead of the reader. Internal. */
@NullMarked
package dev.lodestone.seq.io.codec;

import org.jspecify.annotations.NullMarked;
