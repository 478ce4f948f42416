/** Internal: what locate, count and filter make of the hits. */
@NullMarked
package dev.lodestone.seq.report;

import org.jspecify.annotations.NullMarked;
