package dev.lodestone.seq.find.regex;

import java.util.Arrays;

/** Follows a program's forks and assertions to the instructions that take a residue. */
final class Closure {
  private final Program program;
  private final int[] stack;

  /** Per instruction, the number of the last walk that came by. */
  private final long[] visits;

  private long walks;

  /** The instructions that were reached, in order of priority, and how many. */
  final int[] takers;

  int count;

  Closure(Program program) {
    this.program = program;
    stack = new int[program.size() + 1];
    visits = new long[program.size()];
    takers = new int[program.size()];
  }

  /**
   * Walks from some instructions, given in order of priority, where the conditions hold.
   *
   * @param goal an instruction that is not entered, or -1
   * @return whether it came to the goal, or to a match, which ends all walks of lower priority
   */
  boolean walk(int[] from, int conditions, int goal) {
    walks++;
    count = 0;
    boolean arrived = false;
    for (int first : from) {
      int depth = 0;
      stack[depth++] = first;
      while (depth > 0) {
        int at = stack[--depth];
        arrived |= at == goal;
        if (at == goal || visits[at] == walks) {
          continue;
        }
        visits[at] = walks;
        Program.Op op = program.ops[at];
        if (op == Program.Op.MATCH) {
          return true;
        } else if (op == Program.Op.TAKE) {
          takers[count++] = at;
        } else if (op == Program.Op.FORK) {
          stack[depth++] = program.other[at];
          stack[depth++] = program.next[at];
        } else if (op == Program.Op.ASSERT && (program.other[at] & ~conditions) == 0) {
          stack[depth++] = program.next[at];
        }
      }
    }
    return arrived;
  }

  /** The distinct instructions that follow the takers of any of some symbols, by priority. */
  int[] after(long symbols) {
    walks++;
    int size = 0;
    for (int i = 0; i < count; i++) {
      int next = program.next[takers[i]];
      if ((program.symbols[takers[i]] & symbols) != 0 && visits[next] != walks) {
        visits[next] = walks;
        stack[size++] = next;
      }
    }
    return Arrays.copyOf(stack, size);
  }
}
