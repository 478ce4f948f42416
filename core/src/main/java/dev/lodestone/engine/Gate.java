package dev.lodestone.engine;

import java.util.Optional;

/** The one place that chooses between vector and scalar code. */
final class Gate {
  /** Forces a vector width of 128, 256 or 512 bits; 0 forbids vectors. */
  static final String BITS_PROPERTY = "lodestone.vectorBits";

  static final ProbeKernel KERNEL = choose();

  private Gate() {}

  private static ProbeKernel choose() {
    Optional<Module> vectors = ModuleLayer.boot().findModule("jdk.incubator.vector");
    if (vectors.isEmpty()
        || !hasOptimisingCompiler()
        || Integer.getInteger(BITS_PROPERTY, 1) == 0) {
      return new WordKernel();
    }
    // Read here and not required by the descriptor, so that users' builds see no incubator.
    Gate.class.getModule().addReads(vectors.get());
    try {
      ProbeKernel kernel =
          Class.forName("dev.lodestone.engine.VectorKernel")
              .asSubclass(ProbeKernel.class)
              .getDeclaredConstructor()
              .newInstance();
      return kernel.lanes() > Long.BYTES ? kernel : new WordKernel();
    } catch (ReflectiveOperationException | LinkageError incubatorHasChanged) {
      return new WordKernel();
    }
  }

  /** Without HotSpot's C2, vector operations run as slow calls on boxed arrays. */
  private static boolean hasOptimisingCompiler() {
    String mode = System.getProperty("java.vm.info", "");
    return System.getProperty("java.vm.name", "").contains("Server VM")
        && !mode.contains("emulated-client")
        && !mode.contains("interpreted");
  }
}
