package dev.lodestone.lab.papers;

import dev.lodestone.lab.race.Race;
import dev.lodestone.lab.show.Part;
import java.util.List;

/** A paper's experiments. The claims and figures may be asked for once every race has run. */
public interface Experiment {
  Paper paper();

  List<Race> races();

  /** Says what the paper ran, and what is run here. */
  String method();

  List<Claim> claims();

  /** Returns the plots, and the tables of printed beside measured values. */
  List<Part> figures();
}
