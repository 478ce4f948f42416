/** What measuring and reporting share: the names of the jobs, and the results kept on disk. */
@NullMarked
package dev.lodestone.bench.results;

import org.jspecify.annotations.NullMarked;
