/**
 * Times runners in short alternating rounds, so that a machine that slows down slows them all. JMH
 * cannot do that: it gives each runner a JVM of its own, one after another.
 */
@NullMarked
package dev.lodestone.bench.rounds;

import org.jspecify.annotations.NullMarked;
