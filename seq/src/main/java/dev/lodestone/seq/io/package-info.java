/** Files and pipes in and out: compression, encodings, safe replacement. Internal. */
@NullMarked
package dev.lodestone.seq.io;

import org.jspecify.annotations.NullMarked;
