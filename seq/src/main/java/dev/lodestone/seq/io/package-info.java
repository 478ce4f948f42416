/** Raw reads of files and pipes, and the errors and warnings of all input. Internal. */
@NullMarked
package dev.lodestone.seq.io;

import org.jspecify.annotations.NullMarked;
