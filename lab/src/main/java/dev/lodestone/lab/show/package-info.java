/** Traces, tables, charts and reports as text, JSON and HTML. Internal: not a promised API. */
@org.jspecify.annotations.NullMarked
package dev.lodestone.lab.show;
