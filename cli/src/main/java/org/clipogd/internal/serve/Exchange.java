package org.clipogd.internal.serve;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.clipogd.Message;
import org.clipogd.Progress;
import org.clipogd.RunObserver;
import org.clipogd.internal.command.Commands;
import org.clipogd.internal.command.Failures;
import org.clipogd.internal.figure.Figure;
import org.clipogd.internal.figure.FigureJson;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Vocabulary;
import org.clipogd.internal.option.Command;
import org.clipogd.internal.output.Document;
import org.clipogd.internal.output.Html;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.output.Terminal;
import org.clipogd.internal.report.Answer;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.run.ProgressDisplay;
import org.clipogd.internal.table.DataFrame;
import org.jspecify.annotations.Nullable;

/** One request's side of the conversation: its lines of progress, and its reply. */
final class Exchange implements RunObserver {
  private static final long INTERVAL = TimeUnit.MILLISECONDS.toNanos(200);

  private final JsonRequest request;
  private final Writer out;
  final Context context;
  private Vocabulary vocabulary = Vocabulary.COMMAND_LINE;
  private long lastTold = System.nanoTime() - INTERVAL;

  Exchange(JsonRequest request, Context server) {
    this.request = request;
    out = server.out();
    // A request gets no standard input. One that names progress decides itself what to show.
    ProgressDisplay.Style style =
        request.values.containsKey(JsonRequest.PROGRESS)
            ? ProgressDisplay.Style.NONE
            : ProgressDisplay.Style.LINES;
    context =
        new Context(
            InputStream.nullInputStream(),
            Writer.nullWriter(),
            server.err(),
            style,
            server.engines(),
            this);
  }

  /** Sends the answer, or an error. Nothing that a request holds or meets gets past here. */
  void reply() {
    String line;
    try {
      line = line(answer());
    } catch (DataFrame.ColumnsNeeded e) {
      line = line(Map.of("needs", e.indexes()));
    } catch (Throwable e) {
      request.forgetColumns();
      Message message =
          request.isCancelled() || e instanceof CancellationException
              ? Reason.CANCELLED.message("The request was cancelled.")
              : explain(e);
      line = line(Map.of("error", vocabulary.describe(message, "reason", "message")));
    }
    // A user's policy may have interrupted this thread, which would end the wait for the next
    // request.
    Thread.interrupted();
    send(line);
  }

  static Message explain(Throwable failure) {
    return Failures.explain(failure)
        .orElseGet(() -> Reason.INTERNAL_ERROR.message("Internal error: %s", failure));
  }

  private Map<String, Object> answer() {
    Object name = request.values.get("command");
    Optional<Keys> keys =
        Server.COMMANDS.stream()
            .filter(command -> command.word().equals(name))
            .findFirst()
            .map(Keys::of);
    if (keys.isPresent() && request.values.containsKey(JsonRequest.LANGUAGE)) {
      Set<String> given = new HashSet<>(request.values.keySet());
      given.addAll(request.sent.keySet());
      vocabulary =
          PackageVocabulary.of(request.values.get(JsonRequest.LANGUAGE), keys.get(), given);
    }
    context.checkCancelled();
    request.checkSound();
    if (keys.isEmpty()) {
      throw RequestBuilder.wrongType(
          "command",
          Server.COMMANDS.stream().map(Command::word).collect(Collectors.joining(", "))
              + " or cancel",
          name);
    }
    Map<String, Object> answer = new LinkedHashMap<>();
    Commands.answer(
        RequestBuilder.build(keys.get(), request), context, found -> answer.putAll(json(found)));
    checkDigests(answer);
    return answer;
  }

  private Map<String, Object> json(Answer answer) {
    Map<String, Object> json = answer.json(vocabulary);
    Supplier<Document> summary = answer.summary();
    if (summary != null && request.asksFor(JsonRequest.SUMMARY)) {
      Document document = summary.get();
      json.put(
          JsonRequest.SUMMARY,
          new TreeMap<>(
              Map.of(
                  "text",
                  Terminal.render(document, vocabulary),
                  "html",
                  Html.render(document, vocabulary))));
    }
    if (json.containsKey("run") && request.asksFor(JsonRequest.FIGURES)) {
      json.put(
          JsonRequest.FIGURES,
          answer.figures().get().stream().filter(Figure::hasPoints).map(FigureJson::of).toList());
    }
    return json;
  }

  private void checkDigests(Map<String, Object> answer) {
    for (String digest : List.of("data_digest", "plugin_digest")) {
      Object found = answer.get("request") instanceof Map<?, ?> echoed ? echoed.get(digest) : null;
      if (request.values.containsKey(digest)
          && !Objects.equals(found, request.values.get(digest))) {
        throw Reason.INVALID_DATA.refusal(
            "%s is now %s, so the file has changed. Restore it, or leave the key out.",
            digest, Json.compact(found));
      }
    }
  }

  @Override
  public boolean isCancelled() {
    return request.isCancelled();
  }

  @Override
  public void onProgress(Progress progress) {
    if (request.asksFor(JsonRequest.PROGRESS) && System.nanoTime() - lastTold >= INTERVAL) {
      lastTold = System.nanoTime();
      Map<String, Object> fields = new LinkedHashMap<>(Map.of("fraction", progress.fraction()));
      fields.put("seconds_left", Math.rint(ProgressDisplay.secondsLeft(progress)));
      send(line(Map.of("progress", fields)));
    }
  }

  /** Puts the request's id before some fields. */
  private String line(Map<String, Object> fields) {
    Map<String, @Nullable Object> line = new LinkedHashMap<>();
    line.put("id", request.id());
    line.putAll(fields);
    return Json.compact(line);
  }

  private void send(String line) {
    try {
      out.append(line).append('\n').flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
