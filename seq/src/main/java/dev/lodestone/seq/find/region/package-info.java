/** Internal: searching only a part of each record. */
@NullMarked
package dev.lodestone.seq.find.region;

import org.jspecify.annotations.NullMarked;
