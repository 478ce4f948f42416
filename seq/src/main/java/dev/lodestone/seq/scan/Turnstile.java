package dev.lodestone.seq.scan;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;

/** Lets numbered blocks through one at a time, in order. */
public final class Turnstile {
  /** The most threads that may use one. */
  public static final int MAX_THREADS = 256;

  /** How far ahead of the turn a block may be and still be excused from waiting. */
  private static final int MAX_LEAD = 256;

  private static final int RING = 2 * (MAX_THREADS + MAX_LEAD);

  /** Most waits are shorter than putting a thread to sleep and waking it. */
  private static final long SPIN_NANOS = 20_000;

  private final AtomicReferenceArray<Thread> waiting = new AtomicReferenceArray<>(RING);
  private final boolean[] done = new boolean[RING];
  private volatile long turn;
  private volatile boolean closed;

  /** Returns when all blocks before {@code index} have left. */
  public void await(long index) {
    if (turn != index) {
      long began = System.nanoTime();
      while (turn != index && System.nanoTime() - began < SPIN_NANOS) {
        Thread.onSpinWait();
      }
      waiting.set(slot(index), Thread.currentThread());
      while (turn != index && !closed) {
        LockSupport.park(this);
      }
      waiting.set(slot(index), null);
    }
    if (closed) {
      throw new CancellationException();
    }
  }

  /** Says that a block is through, or has no need of its turn. */
  public void leave(long index) {
    if (index - turn > MAX_LEAD) {
      await(index);
    }
    long next;
    synchronized (this) {
      done[slot(index)] = true;
      for (next = turn; done[slot(next)]; next++) {
        done[slot(next)] = false;
      }
      turn = next;
    }
    LockSupport.unpark(waiting.get(slot(next)));
  }

  /** Turns away whoever waits, now or later. */
  public void close() {
    closed = true;
    for (int slot = 0; slot < RING; slot++) {
      LockSupport.unpark(waiting.get(slot));
    }
  }

  private static int slot(long index) {
    return (int) (index % RING);
  }
}
