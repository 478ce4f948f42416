/**
 * Opens an input as text: decompressed, in UTF-8, and refused if it is of a foreign format.
 * Internal.
 */
@NullMarked
package dev.lodestone.seq.io.source;

import org.jspecify.annotations.NullMarked;
