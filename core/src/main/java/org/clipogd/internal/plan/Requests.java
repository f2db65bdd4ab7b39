package org.clipogd.internal.plan;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.clipogd.Plan;
import org.clipogd.Study;
import org.clipogd.internal.study.Request;
import org.jspecify.annotations.Nullable;

/**
 * Lets other backends read the request inside a {@link Study} or a {@link Plan}, without making
 * that public API.
 *
 * @param <A> the public class
 * @param <R> its request
 */
public final class Requests<A, R> {
  public static final Requests<Study, Request> OF_STUDY = new Requests<>();
  public static final Requests<Plan, PlanRequest> OF_PLAN = new Requests<>();

  private final AtomicReference<@Nullable Function<A, R>> reader = new AtomicReference<>();

  private Requests() {}

  /** Called by the public class as it loads. */
  public void register(Function<A, R> own) {
    reader.compareAndSet(null, own);
  }

  /** The request inside. */
  public R read(A asked) {
    return Objects.requireNonNull(reader.get()).apply(asked);
  }
}
