/** The program behind {@code bench/run}: it measures sections, checks them and writes the page. */
@NullMarked
package dev.lodestone.bench;

import org.jspecify.annotations.NullMarked;
