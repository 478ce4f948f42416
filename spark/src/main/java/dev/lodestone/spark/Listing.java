package dev.lodestone.spark;

import dev.lodestone.seq.io.InputException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.PathFilter;
import org.jspecify.annotations.Nullable;

/** The files that a path stands for: itself, a folder's at any depth, or those of a glob. */
final class Listing {
  private final Configuration hadoop;
  private final PathFilter wanted;

  /** Takes only files whose names match the glob {@code nameFilter}, if there is one. */
  Listing(Configuration hadoop, @Nullable String nameFilter) throws IOException {
    this.hadoop = hadoop;
    this.wanted = nameFilter == null ? path -> true : new GlobFilter(nameFilter);
  }

  /** The files and folders that a path names, at least one. Folders are not looked into. */
  List<FileStatus> matches(String name) throws IOException {
    if (name.isEmpty()) {
      throw new InputException("''", "the file name is empty", "check the options");
    }
    Path path = new Path(name);
    FileSystem system = path.getFileSystem(hadoop);
    try {
      return List.of(system.getFileStatus(path));
    } catch (FileNotFoundException notLiteral) {
      FileStatus[] found = system.globStatus(path);
      List<FileStatus> matches = found == null ? List.of() : visible(found);
      if (matches.isEmpty()) {
        throw new InputException(name, "no such file", "check the name and the directory");
      }
      return matches;
    }
  }

  /** The files of a path in the order of their names, at least one. */
  List<InputFile> files(String name) throws IOException {
    List<InputFile> files = new ArrayList<>();
    for (FileStatus match : matches(name)) {
      add(match, files);
    }
    if (files.isEmpty()) {
      throw new InputException(
          name, "holds no file to search", "check the path, and pathGlobFilter if it is set");
    }
    return files;
  }

  private void add(FileStatus status, List<InputFile> files) throws IOException {
    Path path = status.getPath();
    if (status.isDirectory()) {
      for (FileStatus child : visible(path.getFileSystem(hadoop).listStatus(path))) {
        add(child, files);
      }
    } else if (wanted.accept(path)) {
      files.add(InputFile.of(status));
    }
  }

  /** Leaves out what Spark hides, and the indexes that samtools puts beside a genome. */
  private static List<FileStatus> visible(FileStatus[] found) {
    return Arrays.stream(found).filter(status -> !isAside(status.getPath())).sorted().toList();
  }

  private static boolean isAside(Path path) {
    String name = path.getName();
    return name.startsWith(".")
        || name.startsWith("_")
        || name.endsWith(".fai")
        || name.endsWith(".gzi");
  }
}
