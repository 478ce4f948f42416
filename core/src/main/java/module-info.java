/** Fast pattern search in bytes, buffers, strings, streams and files. */
@org.jspecify.annotations.NullMarked
module dev.lodestone.core {
  requires static org.jspecify;

  exports dev.lodestone;
}
