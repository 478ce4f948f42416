/** Searches input that arrives piece by piece, through a window that slides along it. */
@org.jspecify.annotations.NullMarked
package dev.lodestone.scan.stream;
