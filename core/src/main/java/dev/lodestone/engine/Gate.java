package dev.lodestone.engine;

import org.jspecify.annotations.Nullable;

/** The one place that chooses between vector and scalar code. */
final class Gate {
  /** Forces a vector width of 128, 256 or 512 bits; 0 forbids vectors. */
  static final String BITS_PROPERTY = "lodestone.vectorBits";

  static final ProbeKernel KERNEL = choose();

  private Gate() {}

  private static ProbeKernel choose() {
    if (!hasOptimisingCompiler()) {
      return WordKernel.INSTANCE;
    }
    Module vectors = vectorModule();
    if (vectors == null || Integer.getInteger(BITS_PROPERTY, 1) == 0) {
      return new LoopKernel();
    }
    // Read here and not required by the descriptor, so that users' builds see no incubator.
    Gate.class.getModule().addReads(vectors);
    try {
      ProbeKernel kernel =
          Class.forName("dev.lodestone.engine.VectorKernel")
              .asSubclass(ProbeKernel.class)
              .getDeclaredConstructor()
              .newInstance();
      return kernel.lanes() > Long.BYTES ? kernel : new LoopKernel();
    } catch (ReflectiveOperationException | LinkageError incubatorHasChanged) {
      return new LoopKernel();
    }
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

  /** Without HotSpot's C2, vectors are boxed arrays and no loop is vectorised. */
  private static boolean hasOptimisingCompiler() {
    String mode = System.getProperty("java.vm.info", "");
    return System.getProperty("java.vm.name", "").contains("Server VM")
        && !mode.contains("emulated-client")
        && !mode.contains("interpreted");
  }
}
