/** The five papers' experiments, and verdicts on their claims. Internal: not a promised API. */
@org.jspecify.annotations.NullMarked
package dev.lodestone.lab.papers;
