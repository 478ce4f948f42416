/** The {@code lodestone} command. Internal: the promise is its options and columns. */
@NullMarked
package dev.lodestone.cli;

import org.jspecify.annotations.NullMarked;
