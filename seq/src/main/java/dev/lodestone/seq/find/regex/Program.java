package dev.lodestone.seq.find.regex;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.lodestone.seq.pattern.PatternFault;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/**
 * The automaton that RE2/J compiles from an expression, with each character class cut down to
 * {@link ResidueBits}. So the syntax, and which of several matches is preferred, are RE2/J's.
 *
 * <p>RE2/J's own matcher takes tens of nanoseconds a residue and begins afresh at each start, so
 * {@link Dfa} runs the automaton instead. The library has no public way to read it. This class
 * alone reads its fields, and {@code RegexOracleTest} holds the result to RE2/J's matcher.
 */
final class Program {
  /** What an instruction does. */
  enum Op {
    /** Takes one residue of its symbols, and goes on to the next instruction. */
    TAKE,

    /** Goes on to the next instruction and, with lower priority, to the other. */
    FORK,

    /** Goes on if its conditions hold at this place; it may have none. */
    ASSERT,

    MATCH,
    FAIL
  }

  // Conditions, in RE2's bits. A record is one line, so the bits of line and text go together.
  static final int AT_START = 1 | 4;
  static final int AT_END = 2 | 8;
  static final int WORD_BOUNDARY = 16;
  static final int NO_WORD_BOUNDARY = 32;

  final int start;
  final Op[] ops;
  final int[] next;

  /** For a fork its other instruction, and for an assertion its conditions. */
  final int[] other;

  final long[] symbols;

  /** Every condition that some assertion has. */
  int conditions;

  /** Compiles an expression that has been through {@link Expression}. */
  static Program of(String expression, boolean caseSensitive) throws PatternFault {
    try {
      Pattern pattern = Pattern.compile(expression, caseSensitive ? 0 : Pattern.CASE_INSENSITIVE);
      return new Program(read(read(pattern, "re2"), "prog"));
    } catch (PatternSyntaxException e) {
      PatternFault fault =
          new PatternFault(
              "is no regular expression in RE2 syntax: " + e.getDescription(),
              "correct it, and keep repeat counts within 1,000");
      fault.initCause(e);
      throw fault;
    } catch (StackOverflowError e) {
      // The compiler recurses once for each optional repeat, and a caller's stack may be small.
      PatternFault fault = Expression.tooLarge("has too many optional repeats");
      fault.initCause(e);
      throw fault;
    } catch (ReflectiveOperationException | ClassCastException e) {
      throw new IllegalStateException("regular expressions need RE2/J 1.8 on the class path", e);
    }
  }

  private Program(Object compiled) throws ReflectiveOperationException {
    Object[] instructions = (Object[]) read(compiled, "inst");
    int size = (Integer) read(compiled, "instSize");
    start = (Integer) read(compiled, "start");
    ops = new Op[size];
    next = new int[size];
    other = new int[size];
    symbols = new long[size];
    Class<?> type = instructions[0].getClass();
    Field op = field(type, "op");
    Field out = field(type, "out");
    Field arg = field(type, "arg");
    Method matchRune = type.getDeclaredMethod("matchRune", int.class);
    matchRune.setAccessible(true);
    for (int at = 0; at < size; at++) {
      Object instruction = instructions[at];
      int code = (Integer) op.get(instruction);
      ops[at] = opOf(code);
      next[at] = out.getInt(instruction);
      // Of the instructions that take nothing, captures have an argument that is no condition.
      other[at] = ops[at] == Op.FORK || code == 4 ? arg.getInt(instruction) : 0;
      conditions |= ops[at] == Op.ASSERT ? other[at] : 0;
      for (int i = 0; ops[at] == Op.TAKE && i < ResidueBits.ALL.length(); i++) {
        int c = ResidueBits.ALL.charAt(i);
        symbols[at] |= (Boolean) matchRune.invoke(instruction, c) ? ResidueBits.of(c) : 0;
      }
    }
  }

  private static Op opOf(int code) {
    return switch (code) {
      case 1, 2 -> Op.FORK; // ALT, ALT_MATCH
      case 3, 4, 7 -> Op.ASSERT; // CAPTURE, EMPTY_WIDTH, NOP
      case 5 -> Op.FAIL;
      case 6 -> Op.MATCH;
      case 8, 9, 10, 11 -> Op.TAKE; // RUNE, RUNE1, RUNE_ANY, RUNE_ANY_NOT_NL
      default -> throw new IllegalStateException("RE2/J made the unknown instruction " + code);
    };
  }

  private static Object read(Object owner, String name) throws ReflectiveOperationException {
    return field(owner.getClass(), name).get(owner);
  }

  private static Field field(Class<?> type, String name) throws NoSuchFieldException {
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  int size() {
    return ops.length;
  }

  /** Whether it has {@code ^} or {@code $}. */
  boolean isAnchored() {
    return (conditions & (AT_START | AT_END)) != 0;
  }

  /**
   * Any one path from the start to the match that needs only some symbols; empty if there is none.
   */
  List<Integer> pathToMatch(long allowed) {
    int[] cameFrom = new int[size()];
    Arrays.fill(cameFrom, -1);
    cameFrom[start] = start;
    Deque<Integer> queue = new ArrayDeque<>();
    queue.add(start);
    List<Integer> path = new ArrayList<>();
    while (!queue.isEmpty()) {
      int at = queue.remove();
      if (ops[at] == Op.MATCH) {
        for (; at != start; at = cameFrom[at]) {
          path.add(at);
        }
        path.add(at);
        break;
      }
      if (ops[at] == Op.TAKE && (symbols[at] & allowed) == 0) {
        continue;
      }
      for (int to : successors(at)) {
        if (cameFrom[to] < 0) {
          cameFrom[to] = at;
          queue.add(to);
        }
      }
    }
    Collections.reverse(path);
    return path;
  }

  int[] successors(int at) {
    Op op = ops[at];
    if (op == Op.FORK) {
      return new int[] {next[at], other[at]};
    }
    return op == Op.MATCH || op == Op.FAIL ? new int[0] : new int[] {next[at]};
  }
}
