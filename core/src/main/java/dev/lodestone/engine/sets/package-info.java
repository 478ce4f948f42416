/** Runs the passes of a set over one block of text at a time, and orders their matches. */
@org.jspecify.annotations.NullMarked
package dev.lodestone.engine.sets;
