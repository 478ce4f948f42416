package dev.lodestone.seq.lists;

/** A pattern as its list gives it, not yet checked against any alphabet. */
public record NamedPattern(String name, String text) {}
