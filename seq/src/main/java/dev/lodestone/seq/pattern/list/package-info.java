/** Lists of patterns as spreadsheets and order forms write them. Internal. */
@NullMarked
package dev.lodestone.seq.pattern.list;

import org.jspecify.annotations.NullMarked;
