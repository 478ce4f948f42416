package dev.lodestone.seq.io;

import java.io.IOException;

/** An input that cannot be used. The message reads {@code file: line 7: problem; remedy}. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final long line;
  private final String problem;
  private final String remedy;

  /** A fault on a line, counted from 1; 0 stands for no line in particular. */
  public InputException(String file, long line, String problem, String remedy) {
    super(file + ": " + (line > 0 ? "line " + line + ": " : "") + problem + "; " + remedy);
    this.file = file;
    this.line = line;
    this.problem = problem;
    this.remedy = remedy;
  }

  /** A fault of the file as a whole. */
  public InputException(String file, String problem, String remedy) {
    this(file, 0, problem, remedy);
  }

  /** A fault of the file as a whole that was first reported as {@code cause}. */
  public InputException(String file, String problem, String remedy, Throwable cause) {
    this(file, 0, problem, remedy);
    initCause(cause);
  }

  public String file() {
    return file;
  }

  public long line() {
    return line;
  }

  public String problem() {
    return problem;
  }

  public String remedy() {
    return remedy;
  }
}
