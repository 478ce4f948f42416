/**
 * Brings every kind of haystack to the engine as blocks of bytes, and applies the options that
 * choose among its matches. It is not exported.
 */
@org.jspecify.annotations.NullMarked
package dev.lodestone.scan;
