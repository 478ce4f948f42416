/** Inflates a long deflate stream with libdeflate, one slice of blocks at a time. Internal. */
@NullMarked
package dev.lodestone.seq.io.gzip.slice;

import org.jspecify.annotations.NullMarked;
