package dev.lodestone.lab.race;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The process in which searches are timed; {@link Stopwatch} starts it and gives the orders. It
 * reads the text and its alphabet size. Then each order is a kind, a pass, runners and patterns,
 * and is answered by a byte and, for a lap, each runner's {@link Lane#FIELDS} numbers.
 */
public final class Track {
  static final int WARM_UP = 1;
  static final int LAP = 2;

  private final DataInputStream in = new DataInputStream(new BufferedInputStream(System.in));
  private final DataOutputStream out = new DataOutputStream(new BufferedOutputStream(System.out));
  private final Map<String, Object> lanes = new HashMap<>();
  private final byte[] text;
  private final int alphabetSize;

  private Track() throws IOException {
    text = readBytes();
    alphabetSize = in.readInt();
  }

  public static void main(String[] none) throws IOException, ReflectiveOperationException {
    // One search can take hours, and must not outlive whoever asked for it.
    var unused =
        ProcessHandle.current()
            .parent()
            .map(parent -> parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
    new Track().serve();
  }

  @SuppressWarnings("unchecked") // Lane implements both.
  private void serve() throws IOException, ReflectiveOperationException {
    for (int kind; (kind = in.read()) >= 0; ) {
      int pass = in.readInt();
      List<Object> runners = new ArrayList<>();
      for (int count = in.readInt(); count > 0; count--) {
        runners.add(lane(in.readUTF(), pass));
      }
      List<byte[]> patterns = new ArrayList<>();
      for (int count = in.readInt(); count > 0; count--) {
        patterns.add(readBytes());
      }
      out.write(kind);
      if (kind == WARM_UP) {
        runners.parallelStream().forEach(lane -> ((Consumer<List<byte[]>>) lane).accept(patterns));
      } else {
        for (Object lane : runners) {
          for (long field : ((Function<byte[], long[]>) lane).apply(patterns.get(0))) {
            out.writeLong(field);
          }
        }
      }
      out.flush();
    }
  }

  /**
   * What the JIT makes of a short loop hangs on its first profile, and an unlucky one costs up to
   * half as much time again. So each pass has its own lane, except for the engine, which takes a
   * second to compile, and the JDK's search, which is an intrinsic.
   */
  private Object lane(String runner, int pass) throws IOException, ReflectiveOperationException {
    int number = Runners.isPublished(runner) ? pass : 0;
    String name = runner + " " + number;
    Object lane = lanes.get(name);
    if (lane == null) {
      lane = isolatedLane(runner, number, text, alphabetSize);
      lanes.put(name, lane);
    }
    return lane;
  }

  /** Returns a {@link Lane} that shares no class but the JDK's with any other. */
  static Object isolatedLane(String runner, int number, byte[] text, int alphabetSize)
      throws IOException, ReflectiveOperationException {
    List<URL> urls = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    return new URLClassLoader(
            runner, urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
        .loadClass(Lane.class.getName())
        .getConstructor(String.class, int.class, byte[].class, int.class)
        .newInstance(runner, number, text, alphabetSize);
  }

  private byte[] readBytes() throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return bytes;
  }
}
