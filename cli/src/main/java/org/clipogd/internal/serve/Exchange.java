package org.clipogd.internal.serve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.clipogd.Progress;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.output.Summary;
import org.clipogd.internal.run.Caller;
import org.clipogd.internal.run.Extra;
import org.clipogd.internal.run.ProgressDisplay;
import org.clipogd.internal.table.DataFrame;
import org.jspecify.annotations.Nullable;

/** One request's side of the conversation: its lines of progress, and its reply. */
final class Exchange implements Caller {
  private static final long INTERVAL = TimeUnit.MILLISECONDS.toNanos(200);

  private final JsonRequest request;
  private final Writer out;
  private final Map<String, Object> attached = new LinkedHashMap<>();
  private long lastTold = System.nanoTime() - INTERVAL;

  Exchange(JsonRequest request, Writer out) {
    this.request = request;
    this.out = out;
  }

  @Override
  public boolean hasCancelled() {
    return request.isCancelled();
  }

  @Override
  public Optional<DataFrame> frame() {
    return Optional.ofNullable(request.frame);
  }

  @Override
  public boolean follow(Progress progress) {
    if (request.asksFor(JsonRequest.PROGRESS) && System.nanoTime() - lastTold >= INTERVAL) {
      lastTold = System.nanoTime();
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("fraction", progress.fraction());
      fields.put("seconds_left", Math.rint(ProgressDisplay.secondsLeft(progress)));
      send(line(Map.of("progress", fields)));
    }
    return request.values.containsKey(JsonRequest.PROGRESS);
  }

  @Override
  public boolean wants(Extra extra) {
    return request.asksFor(extra.key());
  }

  @Override
  public void attach(Extra extra, Object value) {
    attached.put(extra.key(), value);
  }

  /** An answer's fields, with what has been attached since the last, all in the caller's words. */
  Map<String, Object> complete(Map<String, Object> answer, UnaryOperator<String> words) {
    Map<String, Object> reply = new LinkedHashMap<>(answer);
    reply.putAll(attached);
    attached.clear();
    if (reply.get("warnings") instanceof List<?> warnings) {
      reply.put("warnings", warnings.stream().map(Object::toString).map(words).toList());
    }
    if (reply.get("conclusion") instanceof String conclusion) {
      reply.put("conclusion", words.apply(conclusion));
    }
    if (reply.get(Extra.SUMMARY.key()) instanceof Summary summary) {
      Summary own = summary.reworded(words);
      reply.put(Extra.SUMMARY.key(), new TreeMap<>(Map.of("text", own.text(), "html", own.html())));
    }
    return reply;
  }

  /** Some fields after the request's id. */
  String line(Map<String, Object> fields) {
    Map<String, @Nullable Object> line = new LinkedHashMap<>();
    line.put("id", request.id());
    line.putAll(fields);
    return Json.compact(line);
  }

  void send(String line) {
    try {
      out.append(line).append('\n').flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
