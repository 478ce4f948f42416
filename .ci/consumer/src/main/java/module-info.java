module example {
  requires dev.lodestone.core;
}
