/** Chooses a strategy for each needle, and builds the searcher that follows the plan. */
@org.jspecify.annotations.NullMarked
package dev.lodestone.engine.plan;
