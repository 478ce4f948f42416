package dev.lodestone.spark;

import dev.lodestone.spark.split.Split;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.connector.read.InputPartition;

/** The work of one task: a split of a large file, or several small ones. */
record Partition(List<FilePart> parts) implements InputPartition {
  record FilePart(InputFile file, Split split) implements Serializable {}
}
