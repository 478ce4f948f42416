/** What every command shares: options, help, streams, warnings, progress. Internal. */
@NullMarked
package dev.lodestone.cli.framework;

import org.jspecify.annotations.NullMarked;
