/** Internal: from the options of a search to its finder, for the library, the command and Spark. */
@NullMarked
package dev.lodestone.seq.search;

import org.jspecify.annotations.NullMarked;
