package dev.lodestone.seq.scan.block;

import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;

/** Lets numbered blocks through one at a time, in order. */
public final class Turnstile {
  /** The most threads that may use one. */
  static final int MAX_THREADS = 256;

  /** How far ahead of the turn a block may be and still be excused from waiting. */
  private static final int MAX_LEAD = 256;

  private static final int RING = 2 * (MAX_THREADS + MAX_LEAD);

  /** Most waits are shorter than putting a thread to sleep and waking it. */
  private static final long SPIN_NANOS = 20_000;

  /** Per slot, the thread that sleeps there. This and {@link #done} are guarded by the lock. */
  private final Thread[] sleepers = new Thread[RING];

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
      synchronized (this) {
        sleepers[slot(index)] = turn == index ? null : Thread.currentThread();
      }
      while (turn != index && !closed) {
        LockSupport.park(this);
      }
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
    Thread successor;
    synchronized (this) {
      done[slot(index)] = true;
      long next = turn;
      for (; done[slot(next)]; next++) {
        done[slot(next)] = false;
      }
      turn = next;
      successor = sleepers[slot(next)];
      sleepers[slot(next)] = null;
    }
    LockSupport.unpark(successor);
  }

  /** Turns away whoever waits, now or later. */
  public synchronized void close() {
    closed = true;
    for (Thread sleeper : sleepers) {
      if (sleeper != null) {
        LockSupport.unpark(sleeper);
      }
    }
  }

  boolean isClosed() {
    return closed;
  }

  private static int slot(long index) {
    return (int) (index % RING);
  }
}
