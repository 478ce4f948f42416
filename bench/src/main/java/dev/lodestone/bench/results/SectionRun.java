package dev.lodestone.bench.results;

import java.util.List;

/** One run of one section, and what it ran on. */
public record SectionRun(
    String date,
    String effort,
    long seconds,
    String machine,
    List<String> software,
    List<Measurement> measurements) {}
