package org.clipogd.internal.serve;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.clipogd.internal.command.Action;
import org.clipogd.internal.command.CommandTable;
import org.clipogd.internal.command.Failures;
import org.clipogd.internal.command.Servable;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.table.DataFrame;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The warm worker behind the Python and R packages. */
@Command(
    name = "serve",
    description = {
      "Stay warm for other programs: one JSON request a line in, one reply a line out.",
      "A request has an id, a command (any but reproduce and serve), and"
          + " that command's options, with _ for -. It ends when its input does.",
      ""
    },
    footer = {
      "",
      "Example request:",
      "  {\"id\": 7, \"command\": \"simulate\", \"y1\": [0.9, 0.7], \"y0\": [0.1, 0.3],"
          + " \"designs\": [\"clip-ogd\"]}"
    })
public final class ServeCommand extends Action {
  static final List<String> COMMANDS =
      List.of(
          "simulate",
          "scale",
          "plan",
          "analyze",
          "next",
          "impute",
          "trace",
          "designs",
          "estimators",
          "populations",
          "measures");

  private static final Map<String, Keys> KEYS = new ConcurrentHashMap<>();

  @Option(
      names = "--client",
      paramLabel = "PID",
      description =
          "End as soon as this process, which started it, has ended, even in the middle of a"
              + " request.")
  @Nullable Long client;

  /**
   * Kept, because building a parser takes longer than a small request. Parsing resets its options.
   */
  private final Map<String, CommandLine> parsers = new HashMap<>();

  @Override
  public void run(Context context) throws IOException {
    if (client != null) {
      ClientWatch.check(client);
      ClientWatch.start(client);
    }
    RequestQueue queue = RequestQueue.open(context.in());
    for (Optional<JsonRequest> next = queue.next(); next.isPresent(); next = queue.next()) {
      Exchange exchange = new Exchange(next.get(), context.out());
      // A request gets no standard input, and its caller draws no progress bar.
      Context own =
          new Context(
              InputStream.nullInputStream(),
              Writer.nullWriter(),
              context.err(),
              false,
              context.backends(),
              exchange);
      exchange.send(reply(own, next.get(), exchange));
    }
  }

  private String reply(Context context, JsonRequest request, Exchange exchange) {
    UnaryOperator<String> words = UnaryOperator.identity();
    try {
      words = wording(request);
      context.checkCancelled();
      request.checkSound();
      return exchange.line(answer(context, request, exchange, words));
    } catch (DataFrame.ColumnsNeeded e) {
      return exchange.line(Map.of("needs", e.indexes()));
    } catch (RuntimeException | OutOfMemoryError e) {
      request.forgetArrays();
      String message =
          request.isCancelled()
              ? "The request was cancelled."
              : Failures.explain(e)
                  .orElseGet(() -> "Internal error: " + e)
                  .replace(Failures.HELP_HINT, "");
      return exchange.line(Map.of("error", Map.of("message", words.apply(message))));
    }
  }

  static Keys keysOf(String command) {
    return KEYS.computeIfAbsent(
        command, name -> new Keys(CommandTable.parser(CommandTable.named(name)).getCommandSpec()));
  }

  private static UnaryOperator<String> wording(JsonRequest request) {
    return request.values.containsKey(JsonRequest.LANGUAGE)
            && request.values.get("command") instanceof String name
            && COMMANDS.contains(name)
        ? new Wording(
            Language.of(request.values.get(JsonRequest.LANGUAGE)),
            keysOf(name),
            request.values.keySet())
        : UnaryOperator.identity();
  }

  private Map<String, Object> answer(
      Context context, JsonRequest request, Exchange exchange, UnaryOperator<String> words) {
    if (!(request.values.get("command") instanceof String name && COMMANDS.contains(name))) {
      throw Reason.INVALID_REQUEST.refusal(
          "command must be %s or cancel, but is %s.",
          String.join(", ", COMMANDS), Text.quote(Json.compact(request.values.get("command"))));
    }
    CommandLine parser =
        parsers.computeIfAbsent(name, key -> CommandTable.parser(CommandTable.named(key)));
    Keys keys = KEYS.computeIfAbsent(name, key -> new Keys(parser.getCommandSpec()));
    Map<String, Object> answer =
        new Sweep(request.values, keys)
            .answer(
                values -> {
                  parser.parseArgs(new RequestArguments(keys).of(request, values));
                  return exchange.complete(
                      parser.<Servable>getCommand().reply(context, request.inline()), words);
                });
    for (String digest : List.of("data_digest", "plugin_digest")) {
      Object found = answer.get("request") instanceof Map<?, ?> echoed ? echoed.get(digest) : null;
      if (request.values.containsKey(digest)
          && !Objects.equals(found, request.values.get(digest))) {
        throw Reason.INVALID_REQUEST.refusal(
            "%s is now %s, so the file has changed. Restore it, or leave the key out.",
            digest, Json.compact(found));
      }
    }
    return answer;
  }
}
