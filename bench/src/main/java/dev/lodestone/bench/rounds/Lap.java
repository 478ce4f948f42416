package dev.lodestone.bench.rounds;

/**
 * One runner's result in one round.
 *
 * @param answer what it found
 * @param seconds the time of one pass
 * @param allocated the bytes that one pass allocated on the Java heap
 */
public record Lap(long answer, double seconds, long allocated) {}
