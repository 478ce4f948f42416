package dev.lodestone.seq.find;

/** Why a {@link Finder} cannot search a record. The scan adds the file and the record's id. */
public final class FinderFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The record's index in the {@link Residues} that were searched. */
  public final int record;

  public final String problem;
  public final String remedy;

  public FinderFault(int record, String problem, String remedy) {
    super(problem);
    this.record = record;
    this.problem = problem;
    this.remedy = remedy;
  }

  /** The same fault, for a finder that has shown another its records under different indices. */
  public FinderFault inRecord(int index) {
    return new FinderFault(index, problem, remedy);
  }
}
