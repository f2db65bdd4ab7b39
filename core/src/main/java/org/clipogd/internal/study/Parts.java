package org.clipogd.internal.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clipogd.Kernel;
import org.clipogd.Message;
import org.clipogd.Run;
import org.clipogd.internal.message.Text;

/** Joins what the parts of a study or of a plan have in common. */
public final class Parts {
  private Parts() {}

  /** The vector kernel, if any part ran on it. */
  public static Kernel kernel(List<? extends Run> parts) {
    return parts.stream().anyMatch(part -> part.kernel() == Kernel.VECTOR)
        ? Kernel.VECTOR
        : Kernel.SCALAR;
  }

  public static double seconds(List<? extends Run> parts) {
    return parts.stream().mapToDouble(Run::seconds).sum();
  }

  public static double roundsPerSecond(List<? extends Run> parts) {
    return parts.stream().mapToDouble(part -> part.roundsPerSecond() * part.seconds()).sum()
        / seconds(parts);
  }

  /**
   * The warnings of some parts. One that all of them have is said once, and any other after its
   * part's label.
   */
  public static <P> List<Message> messages(
      List<P> parts, Function<P, String> label, Function<P, List<Message>> messages) {
    Set<Message> common = new LinkedHashSet<>(messages.apply(parts.get(0)));
    parts.forEach(part -> common.retainAll(messages.apply(part)));
    Stream<Message> own =
        parts.stream()
            .flatMap(
                part ->
                    messages.apply(part).stream()
                        .filter(message -> !common.contains(message))
                        .map(message -> labelled(label.apply(part), message)));
    return Stream.concat(common.stream(), own).distinct().toList();
  }

  /** Puts a part's label before a message, if it has one. */
  public static Message labelled(String label, Object message) {
    return label.isEmpty() ? Text.of("%s", message) : Text.of("[%s] %s", label, message);
  }

  /** Joins a list that each part has. */
  public static <P, T> List<T> joined(List<P> parts, Function<P, List<T>> items) {
    return parts.stream().map(items).flatMap(List::stream).toList();
  }
}
