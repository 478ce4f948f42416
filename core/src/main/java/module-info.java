/** Fast pattern search in bytes, buffers, strings, streams and files. */
@org.jspecify.annotations.NullMarked
// The sequence module is built after this one, so the compiler cannot see it.
@SuppressWarnings("module")
module dev.lodestone.core {
  requires static org.jspecify;

  exports dev.lodestone;

  // Strands, records and PAMs need more than the API gives. None of it is promised.
  exports dev.lodestone.engine.edit to
      dev.lodestone.seq;
}
