/** What is searched, and by whom: texts, patterns and runners. */
@NullMarked
package dev.lodestone.bench.work;

import org.jspecify.annotations.NullMarked;
