/** Finds many short needles, such as words or peptides, by their first bytes. */
@org.jspecify.annotations.NullMarked
package dev.lodestone.engine.prefix;
