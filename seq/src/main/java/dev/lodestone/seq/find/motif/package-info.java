/** Internal: motifs with ranges and anchors. */
@NullMarked
package dev.lodestone.seq.find.motif;

import org.jspecify.annotations.NullMarked;
