package org.clipogd.internal.serve;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.clipogd.internal.command.Action;
import org.clipogd.internal.command.AnsweringCommand;
import org.clipogd.internal.command.CommandTable;
import org.clipogd.internal.command.Failures;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.run.Context;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The warm worker behind the Python and R packages. */
@Command(
    name = "serve",
    description = {
      "Stay warm for other programs: one JSON request a line in, one reply a line out.",
      "A request has an id, a command (simulate, scale, plan or analyze), and that command's"
          + " options, with _ for -. It ends when its input does.",
      ""
    },
    footer = {
      "",
      "Example request:",
      "  {\"id\": 7, \"command\": \"simulate\", \"y1\": [0.9, 0.7], \"y0\": [0.1, 0.3],"
          + " \"designs\": [\"clip-ogd\"]}"
    })
public final class ServeCommand extends Action {
  private static final List<String> COMMANDS = List.of("simulate", "scale", "plan", "analyze");

  /**
   * Kept, because building a parser takes longer than a small request. Parsing resets its options.
   */
  private final Map<String, CommandLine> parsers = new HashMap<>();

  @Override
  public void run(Context context) throws IOException {
    // A request gets no standard input, and its caller draws no progress bar.
    Context quiet =
        new Context(
            InputStream.nullInputStream(),
            Writer.nullWriter(),
            context.err(),
            false,
            context.backends());
    RequestLines lines = new RequestLines(context.in());
    while (lines.nextLine()) {
      Optional<String> reply = reply(quiet, lines);
      if (reply.isPresent()) {
        context.out().append(reply.get()).append('\n').flush();
      }
    }
  }

  private Optional<String> reply(Context context, InputStream line) throws IOException {
    JsonRequest request = new JsonRequest();
    try {
      return request.read(line)
          ? Optional.of(withId(request, answer(context, request)))
          : Optional.empty();
    } catch (RuntimeException | OutOfMemoryError e) {
      List.of(request.arrays, request.covariates, request.groups).forEach(Map::clear);
      String message =
          Failures.explain(e)
              .orElseGet(() -> "Internal error: " + e)
              .replace(Failures.HELP_HINT, "");
      return Optional.of(withId(request, Map.of("error", Map.of("message", message))));
    }
  }

  private Map<String, Object> answer(Context context, JsonRequest request) {
    if (!(request.values.get("command") instanceof String name && COMMANDS.contains(name))) {
      throw BadInput.of(
          "command must be simulate, scale, plan or analyze, but is %s.",
          BadInput.quote(Json.compact(request.values.get("command"))));
    }
    CommandLine parser =
        parsers.computeIfAbsent(name, key -> CommandTable.parser(CommandTable.named(key)));
    parser.parseArgs(new RequestArguments(parser.getCommandSpec()).of(request));
    Map<String, Object> answer =
        parser.<AnsweringCommand>getCommand().answer(context, request.inline()).json();
    for (String digest : List.of("data_digest", "plugin_digest")) {
      Object found = answer.get("request") instanceof Map<?, ?> echoed ? echoed.get(digest) : null;
      if (request.values.containsKey(digest)
          && !Objects.equals(found, request.values.get(digest))) {
        throw BadInput.of(
            "%s is now %s, so the file has changed. Restore it, or leave the key out.",
            digest, Json.compact(found));
      }
    }
    return answer;
  }

  private static String withId(JsonRequest request, Map<String, Object> body) {
    Map<String, @Nullable Object> reply = new LinkedHashMap<>();
    reply.put("id", request.id());
    reply.putAll(body);
    return Json.compact(reply);
  }
}
