package dev.lodestone.bench.measure;

import dev.lodestone.bench.results.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** The parts of a run, each of which can be run by itself. */
public enum Section {
  NEEDLE,
  PEERS,
  JVMS,
  SIZES,
  INPUTS,
  BUSY,
  SHORT,
  HOSTILE,
  SETS,
  COMPILE,
  CLASSIC,
  COMMAND;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Run run(Effort effort, Path scratch) throws IOException {
    long start = System.nanoTime();
    Session session = new Session(effort, scratch);
    for (int round = 0; round < effort.rounds; round++) {
      measure(session);
    }
    return new Run(
        LocalDate.now(ZoneOffset.UTC).toString(),
        effort.name().toLowerCase(Locale.ROOT),
        TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start),
        Machine.describe(),
        List.copyOf(session.software),
        session.measurements());
  }

  private void measure(Session session) throws IOException {
    Library library = new Library(session);
    switch (this) {
      case NEEDLE -> library.needle();
      case PEERS -> library.peers();
      case JVMS -> library.jvms();
      case SIZES -> library.sizes();
      case INPUTS -> library.inputs();
      case BUSY -> library.busy();
      case SHORT -> library.shortHaystacks();
      case HOSTILE -> library.hostile();
      case SETS -> library.sets();
      case COMPILE -> library.compile();
      case CLASSIC -> library.classic();
      case COMMAND -> Hyperfine.timeAll(session);
    }
  }
}
