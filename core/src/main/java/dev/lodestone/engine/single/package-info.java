/** Searches for one needle: by probes if it is short, and by sampling the text if it is long. */
@org.jspecify.annotations.NullMarked
package dev.lodestone.engine.single;
