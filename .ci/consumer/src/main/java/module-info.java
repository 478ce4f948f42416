module example {
  requires dev.lodestone.core;
  requires dev.lodestone.seq;
}
