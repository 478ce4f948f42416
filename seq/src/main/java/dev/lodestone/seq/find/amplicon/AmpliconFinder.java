package dev.lodestone.seq.find.amplicon;

import dev.lodestone.seq.find.Finder;
import dev.lodestone.seq.find.FinderFactory;
import dev.lodestone.seq.find.HitBatch;
import dev.lodestone.seq.find.HitSink;
import dev.lodestone.seq.find.Residues;
import dev.lodestone.seq.io.InputException;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.pattern.SettingsException;

/** Finds the products of primer pairs. A hit's pattern is the index of its pair. */
public final class AmpliconFinder implements Finder {
  private final PrimerPanel panel;
  private final Finder sites;

  private AmpliconFinder(PrimerPanel panel, Finder sites) {
    this.panel = panel;
    this.sites = sites;
  }

  /** Wraps what finds the panel's primers, on both strands. */
  public static FinderFactory around(FinderFactory primers, PrimerPanel panel) {
    return new FinderFactory() {
      @Override
      public boolean fitsNucleotides() {
        return true;
      }

      @Override
      public Finder compile(boolean protein, String typeClause, Warnings warnings)
          throws InputException {
        if (protein) {
          throw new SettingsException(
              "primers amplify DNA or RNA, but " + typeClause + "; if that is wrong, use -t dna");
        }
        return new DistinctProducts(
            new AmpliconFinder(panel, primers.compile(false, typeClause, warnings)));
      }
    };
  }

  @Override
  public int maxLength() {
    return panel.maxLength();
  }

  /** Room for a trimmed primer, and for all that bears on a site at either end. */
  @Override
  public int context() {
    return panel.rules.trimPrimers() || sites.context() > 0
        ? sites.maxLength() + sites.context()
        : 0;
  }

  @Override
  public void find(Residues residues, int from, int to, HitSink sink) {
    if (from >= to) {
      return;
    }
    int first =
        panel.rules.trimPrimers()
            ? Math.max(from - sites.maxLength(), residues.textStart(residues.recordAt(from)))
            : from;
    HitBatch batch = new HitBatch(sites, residues, false, sink.wantsErrors());
    SitePairing pairing = new SitePairing(panel, sites.maxLength(), residues, from, to, sink);
    if (feed(batch, first, to, pairing)) {
      // Past the range, only the partners of sites within it are of use.
      feed(batch, to, pairing.reach(), pairing);
    }
    pairing.finish();
  }

  /** Returns false once no more sites are wanted. */
  private static boolean feed(HitBatch batch, int from, int to, SitePairing pairing) {
    batch.begin(from, to);
    while (batch.advance()) {
      for (int hit = 0; hit < batch.size(); hit++) {
        if (!pairing.take(batch, hit)) {
          return false;
        }
      }
    }
    return true;
  }
}
