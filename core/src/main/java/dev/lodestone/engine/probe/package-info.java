/** Tests a few positions of one short needle at many windows at once. */
@org.jspecify.annotations.NullMarked
package dev.lodestone.engine.probe;
