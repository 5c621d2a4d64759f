import org.jspecify.annotations.NullMarked;

/** Sluice's file formats. */
@NullMarked
@SuppressWarnings("module") // The qualified exports name a module that is built after this one.
module org.sluice.io {
  requires transitive org.sluice.core;
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.compress;
  requires org.apache.commons.csv;
  requires org.apache.commons.io;

  exports org.sluice.io;
  exports org.sluice.io.data to
      org.sluice.cli;
  exports org.sluice.io.bound to
      org.sluice.cli;
  exports org.sluice.io.result to
      org.sluice.cli;
  exports org.sluice.io.result.nodearc to
      org.sluice.cli;
  exports org.sluice.io.result.options to
      org.sluice.cli;
  exports org.sluice.io.result.program to
      org.sluice.cli;
  exports org.sluice.io.result.routing to
      org.sluice.cli;
  exports org.sluice.io.result.traffic to
      org.sluice.cli;
  exports org.sluice.io.input to
      org.sluice.cli;
  exports org.sluice.io.json to
      org.sluice.cli;
  exports org.sluice.io.map to
      org.sluice.cli;
  exports org.sluice.io.mps to
      org.sluice.cli;
  exports org.sluice.io.report to
      org.sluice.cli;
  exports org.sluice.io.table to
      org.sluice.cli;
  exports org.sluice.io.text to
      org.sluice.cli;
  exports org.sluice.io.traffic to
      org.sluice.cli;
  exports org.sluice.io.format to
      org.sluice.cli;
}
