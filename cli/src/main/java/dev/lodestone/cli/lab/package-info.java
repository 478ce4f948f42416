/** The commands that list, trace and race the published algorithms. */
@org.jspecify.annotations.NullMarked
package dev.lodestone.cli.lab;
