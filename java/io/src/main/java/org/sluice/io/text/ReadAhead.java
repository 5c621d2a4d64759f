package org.sluice.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/** Drains a stream on a thread of its own, so that decompression overlaps parsing. */
final class ReadAhead extends InputStream implements Runnable {
  private static final int CHUNK_BYTES = 1 << 17;

  /** Enough to keep decompressing while the parser is still being compiled. */
  private static final int CHUNKS = 32;

  /** A piece of the stream. The last is the one that is not full, and may carry a failure. */
  private static final class Chunk {
    final byte[] bytes = new byte[CHUNK_BYTES];
    int length;
    @Nullable Throwable failure;
  }

  private final InputStream source;
  private final BlockingQueue<Chunk> filled = new ArrayBlockingQueue<>(CHUNKS);
  private final BlockingQueue<Chunk> spent = new ArrayBlockingQueue<>(CHUNKS);
  private final Thread thread = new Thread(this, "sluice-decompress");
  private @Nullable Chunk current;
  private int position;

  /** Stands in for the last chunk if there is no memory for another. */
  private final Chunk reserve = new Chunk();

  private ReadAhead(InputStream source) {
    this.source = source;
  }

  /** Starts reading the source, which the returned stream then owns. */
  static InputStream of(InputStream source) {
    ReadAhead stream = new ReadAhead(source);
    stream.thread.setDaemon(true);
    stream.thread.start();
    return stream;
  }

  @Override
  public void run() {
    try {
      Chunk chunk;
      do {
        chunk = nextFilled();
        filled.put(chunk);
      } while (chunk.length == CHUNK_BYTES);
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private Chunk nextFilled() {
    try {
      Chunk chunk = spent.poll();
      if (chunk == null) {
        chunk = new Chunk();
      }
      chunk.length = source.readNBytes(chunk.bytes, 0, CHUNK_BYTES);
      return chunk;
    } catch (IOException | RuntimeException | OutOfMemoryError failure) {
      reserve.failure = failure;
      return reserve;
    }
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    Chunk chunk = current;
    if (chunk == null || position == CHUNK_BYTES) {
      chunk = advance();
    }
    if (chunk.failure instanceof OutOfMemoryError error) {
      throw error;
    }
    if (chunk.failure != null) {
      throw chunk.failure instanceof IOException io
          ? io
          : new IOException("it can't be unpacked", chunk.failure);
    }
    if (position == chunk.length) {
      return -1;
    }
    int count = Math.min(length, chunk.length - position);
    System.arraycopy(chunk.bytes, position, target, offset, count);
    position += count;
    return count;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  private Chunk advance() throws InterruptedIOException {
    if (current != null) {
      spent.offer(current);
    }
    try {
      Chunk next = filled.take();
      current = next;
      position = 0;
      return next;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while reading");
    }
  }

  @Override
  public void close() throws IOException {
    thread.interrupt();
    source.close();
  }
}
