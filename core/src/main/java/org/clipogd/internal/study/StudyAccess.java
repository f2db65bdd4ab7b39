package org.clipogd.internal.study;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.clipogd.Study;
import org.jspecify.annotations.Nullable;

/** Lets other backends read the request inside a {@link Study}, without making that public API. */
public final class StudyAccess {
  private static final AtomicReference<@Nullable Function<Study, Request>> READER =
      new AtomicReference<>();

  private StudyAccess() {}

  /** Called by {@link Study} as it loads. */
  public static void register(Function<Study, Request> reader) {
    READER.compareAndSet(null, reader);
  }

  /** The request inside a study. */
  public static Request requestOf(Study study) {
    Objects.requireNonNull(study, "study");
    return Objects.requireNonNull(READER.get()).apply(study);
  }
}
