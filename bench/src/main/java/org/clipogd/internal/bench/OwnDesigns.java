package org.clipogd.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import org.clipogd.Design;
import org.clipogd.Policy;

/** Designs as users would write them, under names that the benchmarks can ask for. */
final class OwnDesigns {
  static final String LEADER = "leader";
  static final String LEADER_POLICY = "follow-the-leader";
  static final String TYPED_CLIP_OGD = "typed-clip-ogd";
  static final String LONG_FORMULA = "300-operations";

  /** Each takes 9 operations, and the rest of their formula 12. */
  private static final int TRACKERS = 32;

  private OwnDesigns() {}

  /** One of these, or else a built-in design. */
  static Design of(String spec) {
    return spec.equals(LEADER_POLICY)
        ? Design.of(spec, examplePolicy())
        : formula(spec).map(text -> Design.formula(spec, text)).orElseGet(() -> Design.of(spec));
  }

  static Optional<String> formula(String name) {
    return switch (name) {
      case LEADER -> Optional.of(exampleFormula());
      case TYPED_CLIP_OGD ->
          Optional.of(
              """
              param eta = 1 / sqrt(T), alpha = sqrt(5 * log(T))
              state q = 0.5
              delta = 0.5 * t^(-1 / alpha)
              p = clip(q, delta, 1 - delta)
              q = p - eta * y^2 / if(z, -p^3, (1 - p)^3)
              """);
      case LONG_FORMULA -> Optional.of(trackers());
      default -> Optional.empty();
    };
  }

  /** The mean of many trackers of the two second moments, each with a memory of its own length. */
  private static String trackers() {
    StringBuilder before = new StringBuilder("total = 0\n");
    StringBuilder after =
        new StringBuilder("w1 = z * y^2 / p + 0.001\nw0 = (1 - z) * y^2 / (1 - p) + 0.001\n");
    for (int k = 0; k < TRACKERS; k++) {
      before.append(
          "state a# = 1, b# = 1\ntotal += a# / (a# + b#)\n".replace("#", Integer.toString(k)));
      after.append(
          "a# += @ * (w1 - a#)\nb# += @ * (w0 - b#)\n"
              .replace("#", Integer.toString(k))
              .replace("@", Double.toString(0.01 / (k + 1))));
    }
    return before + "p = clip(total / " + TRACKERS + ", 0.1, 0.9)\n" + after;
  }

  /** The manual's, which the build copies. */
  private static String exampleFormula() {
    try (InputStream in =
        Objects.requireNonNull(OwnDesigns.class.getResourceAsStream("/leader.design"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The manual's, which is in no package and so cannot be imported. */
  private static Class<? extends Policy> examplePolicy() {
    try {
      return Class.forName("FollowTheLeader").asSubclass(Policy.class);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
