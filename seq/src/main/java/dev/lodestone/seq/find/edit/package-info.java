/** Internal: the finder for patterns with edits, or with parts that must match, such as a PAM. */
@NullMarked
package dev.lodestone.seq.find.edit;

import org.jspecify.annotations.NullMarked;
