package org.sluice.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Takes the place of a file that is being written, and tells whether it holds that already. */
public final class SameBytes extends OutputStream {
  private final InputStream file;
  private byte[] stored = {};
  private boolean same = true;

  public SameBytes(Path file) throws IOException {
    this.file = Files.newInputStream(file);
  }

  @Override
  public void write(int value) throws IOException {
    same = same && file.read() == (value & 0xff);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    stored = stored.length < length ? new byte[length] : stored;
    same =
        same
            && file.readNBytes(stored, 0, length) == length
            && Arrays.equals(stored, 0, length, bytes, from, from + length);
  }

  /** Whether the file is all that was written, and no more. */
  public boolean isWholeFile() throws IOException {
    return same && file.read() < 0;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
