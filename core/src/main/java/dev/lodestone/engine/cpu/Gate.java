package dev.lodestone.engine.cpu;

import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The one place that chooses between vector and scalar code. */
public final class Gate {
  /** Forces a vector width of 128, 256 or 512 bits; 0 forbids vectors. */
  private static final String BITS_PROPERTY = "lodestone.vectorBits";

  /** The width of the vectors to use, or 0 for scalar code. */
  public static final int VECTOR_BITS = vectorBits();

  private Gate() {}

  /**
   * Returns a new instance of a class that uses the Vector API, which may be loaded only if {@link
   * #VECTOR_BITS} is not 0. Returns null if it cannot be linked, as the API is still changing.
   */
  public static <T> @Nullable T load(String className, Class<T> type) {
    try {
      return Class.forName(className).asSubclass(type).getConstructor().newInstance();
    } catch (ReflectiveOperationException | LinkageError incubatorHasChanged) {
      return null;
    }
  }

  private static int vectorBits() {
    Module vectors = hasOptimisingCompiler() ? vectorModule() : null;
    if (vectors == null) {
      return 0;
    }
    // Read here and not required by the descriptor, so that users' builds see no incubator.
    Gate.class.getModule().addReads(vectors);
    Integer forced = Integer.getInteger(BITS_PROPERTY);
    if (forced != null) {
      return forced == 128 || forced == 256 || forced == 512 ? forced : 0;
    }
    IntSupplier hardware = load("dev.lodestone.engine.cpu.VectorWidth", IntSupplier.class);
    return hardware == null ? 0 : hardware.getAsInt();
  }

  /** Not by {@link ModuleLayer#findModule}, whose streams cost a short run milliseconds. */
  private static @Nullable Module vectorModule() {
    for (Module module : ModuleLayer.boot().modules()) {
      if (module.getName().equals("jdk.incubator.vector")) {
        return module;
      }
    }
    return null;
  }

  /** Without HotSpot's C2 compiler, vectors are arrays on the heap. */
  private static boolean hasOptimisingCompiler() {
    String mode = System.getProperty("java.vm.info", "");
    return System.getProperty("java.vm.name", "").contains("Server VM")
        && !mode.contains("emulated-client")
        && !mode.contains("interpreted");
  }
}
