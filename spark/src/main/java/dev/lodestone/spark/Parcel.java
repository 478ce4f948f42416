package dev.lodestone.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A value on its way between driver and executors. Spark sends data with the session's serializer,
 * which may be Kryo, so the value travels as the bytes of Java's own. It is unpacked once.
 */
final class Parcel<T extends Serializable> implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] bytes;
  private transient @Nullable Object value;

  Parcel(T content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(packed)) {
      out.writeObject(content);
    }
    bytes = packed.toByteArray();
  }

  @SuppressWarnings("unchecked") // The bytes were written from a T.
  synchronized T open() throws IOException {
    if (value == null) {
      try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
        value = in.readObject();
      } catch (ClassNotFoundException e) {
        throw new IOException("driver and executors must have the same Lodestone jar", e);
      }
    }
    return (T) value;
  }
}
