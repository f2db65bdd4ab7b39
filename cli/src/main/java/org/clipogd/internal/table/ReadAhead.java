package org.clipogd.internal.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * Splits the next batch of lines on another thread while the caller turns this batch into numbers.
 * The two halves cost about the same. A small file is one batch, and needs no thread.
 */
final class ReadAhead implements Iterator<Line> {
  private static final int BATCH_CHARACTERS = 1 << 18;

  private final Iterator<Line> source;
  private Iterator<Line> current;
  private @Nullable CompletableFuture<Batch> next;

  private record Batch(List<Line> lines, boolean isLast) {}

  ReadAhead(Iterator<Line> source) {
    this.source = source;
    current = begin(read());
  }

  @Override
  public boolean hasNext() {
    if (!current.hasNext() && next != null) {
      try {
        current = begin(next.join());
      } catch (CompletionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : e;
      }
    }
    return current.hasNext();
  }

  @Override
  public Line next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return current.next();
  }

  private Iterator<Line> begin(Batch batch) {
    next =
        batch.isLast()
            ? null
            : CompletableFuture.supplyAsync(this::read, ForkJoinPool.commonPool());
    return batch.lines().iterator();
  }

  private Batch read() {
    List<Line> lines = new ArrayList<>();
    for (int characters = 0; characters < BATCH_CHARACTERS && source.hasNext(); ) {
      Line line = source.next();
      lines.add(line);
      characters++;
      for (String cell : line.cells()) {
        characters += cell.length() + 1;
      }
    }
    return new Batch(lines, !source.hasNext());
  }
}
