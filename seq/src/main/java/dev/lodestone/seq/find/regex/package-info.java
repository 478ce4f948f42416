/** Internal: regular expressions. */
@NullMarked
package dev.lodestone.seq.find.regex;

import org.jspecify.annotations.NullMarked;
