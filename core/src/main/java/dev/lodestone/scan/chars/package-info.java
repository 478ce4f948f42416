/** Searches chars: by writing them as bytes for the engine, or by handing over to the JDK. */
@org.jspecify.annotations.NullMarked
package dev.lodestone.scan.chars;
