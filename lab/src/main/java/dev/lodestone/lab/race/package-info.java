/** Times and counts searches, fairly. Internal: not a promised API. */
@org.jspecify.annotations.NullMarked
package dev.lodestone.lab.race;
