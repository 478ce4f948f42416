/** The {@code find} command: bytes in any file. Internal. */
@NullMarked
package dev.lodestone.cli.find;

import org.jspecify.annotations.NullMarked;
