/** Finds primers, guides, sites and peptides in sequence files. */
@org.jspecify.annotations.NullMarked
// The command and the Spark source are built after this module, so the compiler cannot see them.
@SuppressWarnings("module")
module dev.lodestone.seq {
  requires static org.jspecify;
  requires transitive dev.lodestone.core;
  requires com.fasterxml.aalto;
  requires com.github.luben.zstd_jni;
  requires java.xml;
  requires jlibdeflate;
  requires org.apache.commons.compress;
  requires org.apache.commons.csv;
  requires org.dhatim.fastexcel.reader;
  requires org.tukaani.xz;
  requires re2j;

  exports dev.lodestone.seq;

  // What the command and the Spark source need beyond the API. None of it is promised.
  exports dev.lodestone.seq.column to
      dev.lodestone.cli,
      dev.lodestone.spark;
  exports dev.lodestone.seq.find to
      dev.lodestone.spark;
  exports dev.lodestone.seq.find.fixed to
      dev.lodestone.cli;
  exports dev.lodestone.seq.format to
      dev.lodestone.spark;
  exports dev.lodestone.seq.io to
      dev.lodestone.cli,
      dev.lodestone.spark;
  exports dev.lodestone.seq.io.codec to
      dev.lodestone.cli;
  exports dev.lodestone.seq.io.gzip to
      dev.lodestone.spark;
  exports dev.lodestone.seq.io.output to
      dev.lodestone.cli;
  exports dev.lodestone.seq.io.source to
      dev.lodestone.cli,
      dev.lodestone.spark;
  exports dev.lodestone.seq.pattern to
      dev.lodestone.cli,
      dev.lodestone.spark;
  exports dev.lodestone.seq.report to
      dev.lodestone.cli;
  exports dev.lodestone.seq.scan to
      dev.lodestone.cli,
      dev.lodestone.spark;
  exports dev.lodestone.seq.scan.block to
      dev.lodestone.cli,
      dev.lodestone.spark;
  exports dev.lodestone.seq.search to
      dev.lodestone.cli,
      dev.lodestone.spark;
}
