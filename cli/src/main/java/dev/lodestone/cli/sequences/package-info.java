/** The commands for sequence files: locate, count and filter. */
@NullMarked
package dev.lodestone.cli.sequences;

import org.jspecify.annotations.NullMarked;
