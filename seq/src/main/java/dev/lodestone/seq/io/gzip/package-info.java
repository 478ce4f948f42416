/** Reads gzip and BGZF, and writes BGZF. Internal. */
@NullMarked
package dev.lodestone.seq.io.gzip;

import org.jspecify.annotations.NullMarked;
