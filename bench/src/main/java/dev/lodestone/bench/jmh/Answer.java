package dev.lodestone.bench.jmh;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What the last operation found. JMH carries it out of the fork, to be checked against peers. */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class Answer {
  public long answer;
}
