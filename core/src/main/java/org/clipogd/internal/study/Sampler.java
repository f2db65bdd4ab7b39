package org.clipogd.internal.study;

import java.util.List;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.reducer.ReplicationResult;

/** Takes single replications from a study, on the thread that runs it. */
public interface Sampler {
  /** Takes none. */
  Sampler NONE =
      new Sampler() {
        @Override
        public boolean wants(DesignSpec design, long rounds) {
          return false;
        }

        @Override
        public void take(DesignSpec design, long first, List<ReplicationResult> samples) {}

        @Override
        public boolean needsOrder() {
          return false;
        }
      };

  /** Whether it wants a design's next replications, at a horizon that ends their run. */
  boolean wants(DesignSpec design, long rounds);

  /** Whether it needs all of one design's before any of the next. Designs then share no work. */
  default boolean needsOrder() {
    return true;
  }

  /**
   * One that gives both their replications. Each must put up with those that only the other wants.
   */
  default Sampler and(Sampler other) {
    Sampler first = this;
    return new Sampler() {
      @Override
      public boolean wants(DesignSpec design, long rounds) {
        return first.wants(design, rounds) || other.wants(design, rounds);
      }

      @Override
      public boolean needsOrder() {
        return first.needsOrder() || other.needsOrder();
      }

      @Override
      public void take(DesignSpec design, long from, List<ReplicationResult> samples) {
        first.take(design, from, samples);
        other.take(design, from, samples);
      }
    };
  }

  /** Takes the replications from number {@code first} on. A design's come in order. */
  void take(DesignSpec design, long first, List<ReplicationResult> samples);
}
