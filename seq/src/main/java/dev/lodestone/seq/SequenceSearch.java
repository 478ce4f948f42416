package dev.lodestone.seq;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lodestone.Searcher;
import dev.lodestone.seq.format.Opening;
import dev.lodestone.seq.format.fastx.FastaFormat;
import dev.lodestone.seq.io.RawInput;
import dev.lodestone.seq.io.Warnings;
import dev.lodestone.seq.io.source.Source;
import dev.lodestone.seq.pattern.Region;
import dev.lodestone.seq.pattern.SearchSettings;
import dev.lodestone.seq.pattern.SearchSettings.ProductRules;
import dev.lodestone.seq.pattern.SettingsException;
import dev.lodestone.seq.scan.HitDetail;
import dev.lodestone.seq.scan.SequenceFile;
import dev.lodestone.seq.scan.SequenceScan;
import dev.lodestone.seq.scan.block.Turn;
import dev.lodestone.seq.search.BuilderAccess;
import dev.lodestone.seq.search.CompiledSearch;
import dev.lodestone.seq.search.OptionMixes;
import dev.lodestone.seq.search.PreparedSearch;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A search for patterns in DNA, RNA or protein. It gives the rows of {@code lodestone locate}:
 *
 * <pre>{@code
 * SequenceSearch search = SequenceSearch.builder().pattern("EcoRI", "GAATTC").build();
 * try (Stream<Hit> hits = search.hitsIn(Path.of("genome.fa.gz"))) {
 *   hits.forEach(hit -> System.out.println(hit.seqId() + " " + hit.start()));
 * }
 * }</pre>
 *
 * <p>Unless the builder says otherwise, both strands are searched, case is ignored, U equals T, and
 * hits may overlap. They come in order of record, start and end, then plus before minus, then in
 * the order of the patterns.
 *
 * <p>A search is immutable and thread-safe. Its patterns are compiled when they are first needed,
 * so build it once and keep it.
 */
public final class SequenceSearch {
  private final PreparedSearch search;
  private final int threads;
  private final Warnings warnings;

  private SequenceSearch(PreparedSearch search, int threads, Warnings warnings) {
    this.search = search;
    this.threads = threads;
    this.warnings = warnings;
  }

  /** Returns a builder with no patterns and every option at its default. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the hits in a file of FASTA, FASTQ, GenBank, EMBL, UniProt text, SAM, BAM or 2bit,
   * which may be compressed with gzip, zstd, xz or bzip2.
   *
   * <p>The stream is lazy, and holds a few blocks of the file however many hits there are. Close
   * it, which stops its threads and closes the file. A fault further into the file is an {@link
   * UncheckedIOException} from the stream.
   *
   * @throws IOException if the file cannot be opened or does not hold sequences, or if a pattern
   *     from a list does not suit their type
   * @throws IllegalArgumentException if any other pattern does not
   */
  public Stream<Hit> hitsIn(Path file) throws IOException {
    return hitsIn(open(file));
  }

  /**
   * As {@link #hitsIn(Path)}, for a stream. It is read in blocks, on other threads and perhaps past
   * the last hit taken, and is not closed.
   */
  public Stream<Hit> hitsIn(InputStream in) throws IOException {
    return hitsIn(borrow("stream", in));
  }

  /**
   * Returns the hits in one sequence, searched on the caller's thread. As in a file, white space
   * and digits are dropped, and the type is judged by the letters unless the builder set it.
   *
   * @param seqId what the hits give as their {@link Hit#seqId}
   * @throws IllegalArgumentException if the sequence has a character that is no residue, or a
   *     pattern does not suit its type
   */
  public List<Hit> hitsIn(String seqId, CharSequence sequence) {
    byte[] line = sequence.toString().replace('\n', ' ').replace('\r', ' ').getBytes(UTF_8);
    try {
      Opening opening = FastaFormat.openLine(seqId, line);
      CompiledSearch compiled = search.compile(search.typeOf(opening), seqId);
      SequenceScan scan =
          new SequenceScan(seqId, opening.format(), opening.state(), compiled, HitDetail.ERRORS);
      SequenceScan.Worker worker = scan.new Worker(Turn.ALWAYS);
      worker.load(line, 0, line.length, true);
      HitCopier copier = new HitCopier(worker.hits());
      List<Hit> hits = new ArrayList<>();
      while (worker.hits().next()) {
        hits.add(copier.copy());
      }
      return Collections.unmodifiableList(hits);
    } catch (IOException e) {
      throw new IllegalArgumentException(JavaWording.of(e).getMessage(), JavaWording.of(e));
    } catch (SettingsException e) {
      throw JavaWording.of(e);
    }
  }

  private Stream<Hit> hitsIn(RawInput raw) throws IOException {
    Closeable unowned = raw;
    try {
      Source source = Source.ofText(raw, threads, warnings);
      unowned = source;
      SequenceFile file =
          new SequenceFile(source, search, threads, SequenceFile.BLOCK_SIZE, warnings);
      unowned = null;
      return HitStream.of(source, file);
    } catch (IOException e) {
      throw JavaWording.of(e);
    } catch (SettingsException e) {
      throw JavaWording.of(e);
    } finally {
      if (unowned != null) {
        unowned.close();
      }
    }
  }

  private static RawInput open(Path file) throws IOException {
    return file.getFileSystem().equals(FileSystems.getDefault())
        ? RawInput.open(file)
        : new RawInput(file.toString(), Files.newInputStream(file));
  }

  /** The stream as an input whose closing leaves it open. */
  private static RawInput borrow(String name, InputStream in) {
    return new RawInput(
        name,
        new FilterInputStream(Objects.requireNonNull(in)) {
          @Override
          public void close() {}
        });
  }

  /**
   * Gathers the patterns and options of a search. Each method stands for the option of {@code
   * lodestone locate} that has a like name. A builder is not thread-safe.
   */
  public static final class Builder {
    static {
      BuilderAccess.install(
          new BuilderAccess() {
            @Override
            protected void addPatternsTo(Builder builder, String value) {
              builder.sources.singles.addSeveral(value);
            }

            @Override
            protected PreparedSearch searchOf(Builder builder, Warnings warnings)
                throws IOException {
              return builder.prepare(warnings);
            }
          });
    }

    private final PatternSources sources = new PatternSources();
    private @Nullable SeqType type;
    private int maxMismatches;
    private int maxEdits;
    private List<String> pam = List.of();
    private List<String> pam5 = List.of();
    private int exactEnd;
    private boolean cigar;
    private boolean regexp;
    private int maxLength;
    private boolean outermost;
    private @Nullable Region region;
    private boolean amplicon;
    private int minLength;
    private boolean trimPrimers;
    private boolean onlyPositiveStrand;
    private boolean circular;
    private boolean nonGreedy;
    private boolean mergePalindromes;
    private boolean literal;
    private boolean caseSensitive;
    private boolean il;
    private @Nullable Function<byte[], ? extends Searcher> algorithm;
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable Consumer<String> listener;

    private Builder() {}

    /**
     * Adds a pattern that is named by its own text, unless it has been added before. It may hold
     * IUPAC codes, {@code [ST]} for either letter, <code>{P}</code> for any other, {@code (3)} or
     * {@code (2,4)} for a repeat, and {@code <} and {@code >} for the ends of the record.
     */
    public Builder pattern(String pattern) {
      sources.singles.add(null, Objects.requireNonNull(pattern));
      return this;
    }

    /** Adds a pattern with a name. Neither needs to be unique. */
    public Builder pattern(String name, String pattern) {
      sources.singles.add(Objects.requireNonNull(name), Objects.requireNonNull(pattern));
      return this;
    }

    /**
     * Adds the patterns of a list: FASTA, one a line, or a table, compressed or not. {@link #build}
     * reads it. The patterns of lists come after those that are added one by one.
     */
    public Builder patternFile(Path list) {
      sources.addList(
          // Not a lambda, whose first use would slow a short run of the command.
          new PatternSources.Opener() {
            @Override
            public RawInput open() throws IOException {
              return SequenceSearch.open(list);
            }
          });
      return this;
    }

    /**
     * As {@link #patternFile(Path)}, for a stream, which {@link #build} uses up but leaves open.
     *
     * @param name what messages call the list
     */
    public Builder patternFile(String name, InputStream list) {
      RawInput input = borrow(name, list);
      sources.addList(() -> input);
      return this;
    }

    /**
     * Adds a pair of primers, each written 5' to 3'. The hits are then the rows of {@code lodestone
     * amplicon}: each site of the forward primer, up to each site of the reverse one that faces it.
     */
    public Builder primerPair(String name, String forward, String reverse) {
      sources.primers.add(name, forward, reverse);
      return this;
    }

    /** Sets the forward primer of a pair that is named {@code FORWARD-REVERSE}, and comes first. */
    public Builder forwardPrimer(String primer) {
      sources.primers.forward = Objects.requireNonNull(primer);
      return this;
    }

    /** Sets the mate of the {@link #forwardPrimer}. */
    public Builder reversePrimer(String primer) {
      sources.primers.reverse = Objects.requireNonNull(primer);
      return this;
    }

    /**
     * Says that the lists hold primer pairs, whose products are wanted. Adding a pair says so too.
     */
    public Builder amplicon(boolean on) {
      amplicon = on;
      return this;
    }

    /** Sets the shortest product of a primer pair, with its primers. */
    public Builder minLength(int residues) {
      minLength = atLeast(0, residues, "minLength");
      return this;
    }

    /** Leaves the primers out of each product's positions and residues. */
    public Builder trimPrimers(boolean on) {
      trimPrimers = on;
      return this;
    }

    /**
     * Names a column that holds patterns in the tables, by its heading or its number from 1. Call
     * it again for more. By default they are detected.
     */
    public Builder patternColumn(String column) {
      sources.patternColumns.add(Objects.requireNonNull(column));
      return this;
    }

    /** Names the column that holds the names in the tables. By default it is detected. */
    public Builder nameColumn(String column) {
      sources.nameColumn = Objects.requireNonNull(column);
      return this;
    }

    /**
     * Chooses the sheet of an .xlsx list, by name or by number from 1. By default it is the first
     * with patterns.
     */
    public Builder sheet(String sheet) {
      sources.sheet = Objects.requireNonNull(sheet);
      return this;
    }

    /**
     * Sets what the sequences are. With null, the default, each input is judged by its first
     * 100,000 residues: protein if over 2% are E, F, I, L, P or Q, else RNA if U outnumbers T, else
     * DNA.
     */
    public Builder seqType(@Nullable SeqType type) {
      this.type = type;
      return this;
    }

    /** Allows up to so many substitutions, fewer than any pattern's length. The default is 0. */
    public Builder maxMismatches(int count) {
      maxMismatches = atLeast(0, count, "maxMismatches");
      return this;
    }

    /**
     * Allows up to so many substitutions, insertions and deletions, fewer than half of any
     * pattern's length. A site gives one hit, its best. It excludes {@link #maxMismatches}.
     */
    public Builder maxEdits(int count) {
      maxEdits = atLeast(0, count, "maxEdits");
      return this;
    }

    /**
     * Requires one of these motifs, such as {@code NGG}, right after each pattern. They have one
     * length, take no error, and are part of the hit. None, the default, requires nothing.
     */
    public Builder pam(String... alternatives) {
      pam = motifs(alternatives, "pam");
      return this;
    }

    /** As {@link #pam}, right before each pattern: {@code TTTV} for Cas12a. */
    public Builder pam5(String... alternatives) {
      pam5 = motifs(alternatives, "pam5");
      return this;
    }

    /** Allows no error in so many last positions of each pattern, such as a primer's 3' end. */
    public Builder exactEnd(int positions) {
      exactEnd = atLeast(0, positions, "exactEnd");
      return this;
    }

    /** Gives each hit its {@link Hit#cigar}. */
    public Builder cigar(boolean on) {
      cigar = on;
      return this;
    }

    /**
     * Reads the patterns as regular expressions in RE2's syntax, whose letters are no codes. The
     * hits are the matches at each start, less those within an earlier one.
     */
    public Builder regexp(boolean on) {
      regexp = on;
      return this;
    }

    /**
     * Sets the longest match of a regular expression, by default 100,000 residues. A longer one is
     * an error, never a shortened hit.
     *
     * <p>For primer pairs it sets the longest product, with its primers: by default 4,000 residues,
     * and at most 1,000,000.
     */
    public Builder maxLength(int residues) {
      maxLength = atLeast(1, residues, "maxLength");
      return this;
    }

    /** Drops a hit that lies within another of the same pattern and strand. */
    public Builder outermost(boolean on) {
      outermost = on;
      return this;
    }

    /**
     * Searches only a part of each record, in the direction of each strand. Both ends are included.
     * They count from 1, or from the record's end if negative, up to 1,000,000 either way. Hits
     * keep the positions of the whole record.
     */
    public Builder region(int first, int last) {
      try {
        region = new Region(first, last);
      } catch (SettingsException e) {
        throw JavaWording.of(e);
      }
      return this;
    }

    /** Leaves out the minus strand. */
    public Builder onlyPositiveStrand(boolean on) {
      onlyPositiveStrand = on;
      return this;
    }

    /** Takes every record for a circle, and so also finds hits across its origin. */
    public Builder circular(boolean on) {
      circular = on;
      return this;
    }

    /** Allows no overlaps within one pattern and strand. The lowest start wins. */
    public Builder nonGreedy(boolean on) {
      nonGreedy = on;
      return this;
    }

    /** Gives only the plus-strand hit of a pattern that is its own reverse complement. */
    public Builder mergePalindromes(boolean on) {
      mergePalindromes = on;
      return this;
    }

    /** Makes codes stand for themselves, so that {@code NNNN} finds gaps. */
    public Builder literal(boolean on) {
      literal = on;
      return this;
    }

    /** Tells small letters from capitals. */
    public Builder caseSensitive(boolean on) {
      caseSensitive = on;
      return this;
    }

    /** In proteins, takes I and L for the same residue, as mass spectrometry must. */
    public Builder isoleucineEqualsLeucine(boolean on) {
      il = on;
      return this;
    }

    /**
     * Searches with another algorithm than the engine, such as {@code
     * Algorithm.byId("kmp")::compile} from {@code lodestone-classic}. The hits are the same. It
     * takes no codes, classes or mismatches.
     *
     * @param compiler makes a thread-safe searcher for one exact needle
     */
    public Builder algorithm(Function<byte[], ? extends Searcher> compiler) {
      algorithm = Objects.requireNonNull(compiler);
      return this;
    }

    /** Sets how many threads search, and decompress, each file. The default is one per core. */
    public Builder threads(int count) {
      threads = atLeast(1, count, "threads");
      return this;
    }

    /**
     * Sets who hears of what is odd but does not stop a search, such as a file that may be cut
     * short. It may be called from any thread. By default warnings go to the {@link System.Logger}
     * named {@code dev.lodestone.seq}.
     */
    public Builder onWarning(Consumer<String> listener) {
      this.listener = Objects.requireNonNull(listener);
      return this;
    }

    /**
     * Reads the pattern lists and checks the patterns. Later changes to the builder do not reach
     * the search.
     *
     * @throws IllegalArgumentException if there is no pattern, one that was added singly is
     *     malformed, or two options do not go together
     * @throws UncheckedIOException if a list cannot be read, or holds a malformed pattern
     */
    public SequenceSearch build() {
      Warnings warnings = JavaWording.warningsTo(listener);
      try {
        return new SequenceSearch(prepare(warnings), threads, warnings);
      } catch (IOException e) {
        IOException reworded = JavaWording.of(e);
        throw new UncheckedIOException(reworded.getMessage(), reworded);
      } catch (SettingsException e) {
        throw JavaWording.of(e);
      }
    }

    private static int atLeast(int min, int value, String method) {
      if (value < min) {
        throw new IllegalArgumentException(
            method + " cannot be " + value + "; give " + min + " or more");
      }
      return value;
    }

    private static List<String> motifs(String[] alternatives, String method) {
      List<String> motifs = List.of(alternatives);
      if (motifs.contains("")) {
        throw new IllegalArgumentException(method + " cannot be empty; give letters, as in NGG");
      }
      return motifs;
    }

    private @Nullable ProductRules productRules() {
      if (amplicon || !sources.primers.isEmpty()) {
        return new ProductRules(minLength, trimPrimers);
      }
      if (minLength > 0 || trimPrimers) {
        throw new SettingsException(
            (trimPrimers ? "--trim-primers" : "--min-length")
                + " needs primer pairs; add -F/--forward and -R/--reverse, or --amplicon");
      }
      return null;
    }

    private PreparedSearch prepare(Warnings warnings) throws IOException {
      SearchSettings settings =
          new SearchSettings(
              type,
              maxMismatches,
              maxEdits,
              pam,
              pam5,
              exactEnd,
              cigar,
              regexp,
              maxLength,
              outermost,
              region,
              productRules(),
              onlyPositiveStrand,
              circular,
              nonGreedy,
              mergePalindromes,
              literal,
              caseSensitive,
              il,
              algorithm);
      OptionMixes.check(settings);
      return sources.prepare(settings, threads, warnings);
    }
  }
}
