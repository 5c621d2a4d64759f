import org.jspecify.annotations.NullMarked;

/** The {@code sluice} command. */
@NullMarked
module org.sluice.cli {
  requires info.picocli;
  requires org.dhatim.fastexcel.reader;
  requires org.sluice.io;

  opens org.sluice.cli.flags to
      info.picocli;
  opens org.sluice.cli.command to
      info.picocli;
}
