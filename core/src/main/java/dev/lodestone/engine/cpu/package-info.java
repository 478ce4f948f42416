/** Decides whether vector code can run fast on this JVM and processor. */
@org.jspecify.annotations.NullMarked
package dev.lodestone.engine.cpu;
