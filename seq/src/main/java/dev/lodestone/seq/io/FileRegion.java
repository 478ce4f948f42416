package dev.lodestone.seq.io;

import java.nio.channels.FileChannel;

/** The bytes of a regular file from {@code start} up to {@code end}, for positional reads. */
public record FileRegion(FileChannel channel, long start, long end) {}
