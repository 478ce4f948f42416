/** Lists of patterns as spreadsheets and order forms write them. Internal. */
@NullMarked
package dev.lodestone.seq.lists;

import org.jspecify.annotations.NullMarked;
