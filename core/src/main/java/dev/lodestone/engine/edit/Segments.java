package dev.lodestone.engine.edit;

/** Cuts a text into parts, such as records, each of which is searched as if it stood alone. */
public interface Segments {
  /** Where the part that holds this index begins. */
  int startOf(int index);

  /** Where the part that holds this index ends. */
  int endOf(int index);

  /** Where the last part ends. */
  int limit();
}
