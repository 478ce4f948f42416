package dev.lodestone.engine;

import org.jspecify.annotations.Nullable;

/**
 * Working memory that a thread keeps between searches, so that a search allocates nothing. A
 * listener may start another search on the same thread, which then gets an instance of its own.
 *
 * @param <T> the class that extends this one
 */
public abstract class Reusable<T extends Reusable<T>> implements AutoCloseable {
  private boolean inUse;
  private @Nullable T nested;

  /** Returns a new, empty instance. */
  protected abstract T another();

  /** Returns this thread's first instance that is not in use. The caller must close it. */
  protected static <T extends Reusable<T>> T borrow(T first) {
    T free = first;
    for (Reusable<T> link = free; link.inUse; link = free) {
      if (link.nested == null) {
        link.nested = link.another();
      }
      free = link.nested;
    }
    ((Reusable<T>) free).inUse = true;
    return free;
  }

  @Override
  public void close() {
    inUse = false;
  }
}
