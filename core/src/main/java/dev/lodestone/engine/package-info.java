/**
 * The tuned engine: not exported, and free to change. This package holds what all strategies share,
 * each folder below it holds one, and {@link dev.lodestone.engine.plan.Planner} chooses among them.
 * Ranges arrive already checked. docs/engine.md explains the terms.
 */
@org.jspecify.annotations.NullMarked
package dev.lodestone.engine;
