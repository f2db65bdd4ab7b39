package org.clipogd.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.clipogd.Engine;
import org.clipogd.PolicyException;
import org.clipogd.internal.command.Commands;
import org.clipogd.internal.command.Failures;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Failure;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Spelling;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.message.Vocabulary;
import org.clipogd.internal.option.Command;
import org.clipogd.internal.option.Request;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.option.Type;
import org.clipogd.internal.output.Csv;
import org.clipogd.internal.output.Document;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.output.Terminal;
import org.clipogd.internal.output.WriteFailure;
import org.clipogd.internal.report.Answer;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.run.Interruption;
import org.clipogd.internal.serve.Server;
import org.clipogd.internal.table.SystemText;

/**
 * Runs a command line, prints its answer, and turns what goes wrong into a message and an exit
 * status.
 */
public final class Cli {
  private static final int FAILED = 1;
  private static final int BAD_USAGE = 2;

  private Cli() {}

  /** Runs a command, and returns its exit status. */
  public static int run(Context context, String... arguments) {
    try {
      for (String argument : arguments) {
        SystemText.checkArgument(argument);
      }
      execute(context, arguments);
      context.out().flush();
      return 0;
    } catch (IOException | RuntimeException | Error e) {
      return report(
          context,
          e instanceof UncheckedIOException wrapped
              ? Objects.requireNonNull(wrapped.getCause())
              : e);
    }
  }

  private static void execute(Context context, String... arguments) throws IOException {
    String name = arguments.length == 0 ? "--help" : arguments[0];
    if (name.equals("--version") || name.equals("-V")) {
      context.out().write("clipogd " + Engine.version() + "\n");
    } else if (name.equals("help") && arguments.length > 1) {
      execute(context, arguments[1], "--help");
    } else if (name.equals("--help") || name.equals("-h") || name.equals("help")) {
      context.out().write(CommandLineParser.overview());
    } else {
      Command command = command(name);
      Optional<Request> request =
          CommandLineParser.parse(command, Arrays.copyOfRange(arguments, 1, arguments.length));
      if (request.isEmpty()) {
        context.out().write(CommandLineParser.help(command));
      } else if (command == Command.SERVE) {
        Server.run(request.get(), context);
      } else {
        RunOptions.Format format = format(request.get());
        Commands.answer(
            request.get(),
            context,
            answer ->
                print(answer, format, Type.word(request.get().get(RunOptions.TABLE)), context));
      }
    }
  }

  private static Command command(String name) {
    List<Command> commands = List.of(Command.values());
    List<String> names = commands.stream().map(Command::word).toList();
    if (!names.contains(name)) {
      throw Reason.UNKNOWN_NAME.refusal(
          "Unknown command %s.%s The commands are: %s.",
          Text.quote(name), Spelling.suggest(name, names), String.join(", ", names));
    }
    return commands.get(names.indexOf(name));
  }

  private static RunOptions.Format format(Request request) {
    if (!request.isGiven(RunOptions.TABLE)) {
      return request.get(RunOptions.FORMAT);
    }
    if (request.isGiven(RunOptions.FORMAT)
        && request.get(RunOptions.FORMAT) != RunOptions.Format.CSV) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "{table} chooses what {format=csv} prints, and the other formats hold every table. Keep"
              + " one of the two.");
    }
    return RunOptions.Format.CSV;
  }

  private static void print(
      Answer answer, RunOptions.Format format, String table, Context context) {
    Supplier<Document> summary = answer.summary();
    if (summary == null) {
      // A reader may stop a long table early, so its warnings come first.
      answer.messages().forEach(context::warn);
      Csv.write(Objects.requireNonNull(answer.tables().get(table)), context.out());
      return;
    }
    try {
      switch (format) {
        case TABLE -> context.out().write(Terminal.render(summary.get(), Vocabulary.COMMAND_LINE));
        case JSON -> Json.writeIndented(answer.json(Vocabulary.COMMAND_LINE), context.out());
        // A plan that finds no size has no looks or reports, and its warnings say why.
        case CSV ->
            Optional.ofNullable(answer.tables().get(table))
                .ifPresent(rows -> Csv.write(rows, context.out()));
      }
      // Flushed first, so that on a terminal the warnings are the last thing seen.
      context.out().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    answer.messages().forEach(context::warn);
  }

  private static int report(Context context, Throwable failure) {
    if (failure instanceof CancellationException
        || (failure instanceof Failure && Interruption.isUnderWay())) {
      // After Ctrl-C the run has already said how to resume.
      return FAILED;
    }
    if (failure instanceof IOException) {
      // A reader such as head has simply seen enough.
      if (!WriteFailure.reason(failure).contains("Broken pipe")) {
        context.tell(
            Text.of("Error: could not write the output: %s.", WriteFailure.reason(failure)));
      }
      return FAILED;
    }
    Failures.explain(failure)
        .ifPresentOrElse(
            message -> context.tell(Text.of("Error: %s", message)),
            () -> failure.printStackTrace(context.err()));
    return failure instanceof BadInput || failure instanceof PolicyException ? BAD_USAGE : FAILED;
  }
}
