/** Serves the lab's page on loopback. Internal: not a promised API. */
@org.jspecify.annotations.NullMarked
package dev.lodestone.lab.web;
