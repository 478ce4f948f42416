/** The algorithms that take over on hostile text, and keep exact search linear. */
@org.jspecify.annotations.NullMarked
package dev.lodestone.engine.linear;
