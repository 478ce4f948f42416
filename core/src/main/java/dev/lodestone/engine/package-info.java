/**
 * The tuned engine: not exported, and free to change. {@link dev.lodestone.engine.Planner} picks a
 * strategy, and the other classes implement one each. Ranges arrive already checked.
 */
@org.jspecify.annotations.NullMarked
package dev.lodestone.engine;
