/** Published exact-matching algorithms, each a searcher that can also be counted and traced. */
@org.jspecify.annotations.NullMarked
module dev.lodestone.classic {
  requires static org.jspecify;
  requires transitive dev.lodestone.core;

  exports dev.lodestone.classic;
}
