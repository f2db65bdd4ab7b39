package org.clipogd.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.clipogd.PolicyException;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Numbers;
import org.clipogd.internal.input.Spelling;
import org.clipogd.internal.output.Version;
import org.clipogd.internal.output.WriteFailure;
import org.clipogd.internal.table.Heap;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** Parses a command line, runs it, and turns what goes wrong into a message and an exit status. */
@Command(
    name = "clipogd",
    mixinStandardHelpOptions = true,
    synopsisSubcommandLabel = "COMMAND",
    description = "A Monte Carlo engine for adaptive experiments. Try: clipogd simulate",
    footer = {
      "",
      "Run 'clipogd COMMAND --help' for a command's options.",
      "Exit status: 0 done, 2 bad usage or input, 1 anything else."
    })
public final class Cli {
  static final String HELP_HINT = " Add --help to see the options.";

  private static final int FAILED = 1;
  private static final int BAD_USAGE = 2;
  private static final int HELP_WIDTH = 100;

  private static final List<String> COMMANDS =
      List.of(
          "simulate",
          "scale",
          "plan",
          "reproduce",
          "trace",
          "analyze",
          "impute",
          "designs",
          "estimators",
          "populations",
          "serve");

  private Cli() {}

  /** Runs a command, and returns its exit status. */
  public static int run(Context context, String... arguments) {
    try {
      execute(context, arguments);
      context.out().flush();
      return 0;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return report(
          context.err(),
          e instanceof UncheckedIOException wrapped
              ? Objects.requireNonNull(wrapped.getCause())
              : e);
    }
  }

  private static void execute(Context context, String... arguments) throws IOException {
    String name = arguments.length == 0 ? "--help" : arguments[0];
    if (name.equals("--version") || name.equals("-V")) {
      context.out().write("clipogd " + Version.NUMBER + "\n");
    } else if (name.equals("help") && arguments.length > 1) {
      execute(context, arguments[1], "--help");
    } else if (name.equals("--help") || name.equals("-h") || name.equals("help")) {
      CommandLine all = new CommandLine(new Cli());
      COMMANDS.forEach(each -> all.addSubcommand(command(each)));
      context
          .out()
          .write(all.setUsageHelpWidth(HELP_WIDTH).getUsageMessage(CommandLine.Help.Ansi.OFF));
    } else {
      // Only this command's model is built: reflecting on them all would slow every start.
      Action action = command(name);
      CommandLine parser = parser(action);
      if (parser
          .parseArgs(Arrays.copyOfRange(arguments, 1, arguments.length))
          .isUsageHelpRequested()) {
        context
            .out()
            .write(
                parser
                    .setCommandName("clipogd " + name)
                    .getUsageMessage(CommandLine.Help.Ansi.OFF));
      } else {
        action.run(context);
      }
    }
  }

  static Action command(String name) {
    return switch (name) {
      case "simulate" -> new SimulateCommand();
      case "scale" -> new ScaleCommand();
      case "plan" -> new PlanCommand();
      case "reproduce" -> new ReproduceCommand();
      case "trace" -> new TraceCommand();
      case "analyze" -> new AnalyzeCommand();
      case "impute" -> new ImputeCommand();
      case "designs" -> new ListCommand.OfDesigns();
      case "estimators" -> new ListCommand.OfEstimators();
      case "populations" -> new ListCommand.OfPopulations();
      case "serve" -> new ServeCommand();
      default ->
          throw BadInput.of(
              "Unknown command %s.%s The commands are: %s.",
              BadInput.quote(name), Spelling.suggest(name, COMMANDS), String.join(", ", COMMANDS));
    };
  }

  static CommandLine parser(Action action) {
    CommandLine parser = new CommandLine(action);
    parser
        .getCommandSpec()
        .usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(26);
    // Users' text stays text: no @file, and no ${variable}.
    parser
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
    ITypeConverter<Long> whole = text -> convert(() -> Numbers.whole("it", text));
    ITypeConverter<Double> real = text -> convert(() -> Numbers.real("it", text));
    return parser
        .registerConverter(long.class, whole)
        .registerConverter(Long.class, whole)
        .registerConverter(double.class, real)
        .registerConverter(Double.class, real);
  }

  private static <T> T convert(Supplier<T> parse) {
    try {
      return parse.get();
    } catch (BadInput e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  /** The message for a user's mistake or a full disk, or nothing for a fault of ours. */
  static Optional<String> explain(Throwable failure) {
    if (failure instanceof CommandLine.UnmatchedArgumentException unmatched) {
      String typed = unmatched.getUnmatched().get(0).split("=", 2)[0];
      Set<String> known = unmatched.getCommandLine().getCommandSpec().optionsMap().keySet();
      return Optional.of(
          (typed.startsWith("-") ? "Unknown option " : "Unexpected argument ")
              + BadInput.quote(typed)
              + "."
              + Spelling.suggest(typed, known)
              + HELP_HINT);
    }
    if (failure instanceof OutOfMemoryError) {
      return Optional.of("Out of memory. " + Heap.advice());
    }
    if (failure instanceof ParameterException) {
      return Optional.of(
          String.valueOf(failure.getMessage()).replaceFirst("\\.?$", ".") + HELP_HINT);
    }
    boolean expected =
        failure instanceof BadInput
            || failure instanceof PolicyException
            || failure instanceof WriteFailure;
    return expected ? Optional.ofNullable(failure.getMessage()) : Optional.empty();
  }

  private static int report(PrintWriter err, Throwable failure) {
    if (failure instanceof CancellationException) {
      // Ctrl-C: the run has already said how to resume.
      return FAILED;
    }
    if (failure instanceof IOException) {
      // A reader such as head has simply seen enough.
      if (!WriteFailure.reason(failure).contains("Broken pipe")) {
        err.println("Error: could not write the output: " + WriteFailure.reason(failure) + ".");
      }
      return FAILED;
    }
    explain(failure)
        .ifPresentOrElse(
            message -> err.println("Error: " + message), () -> failure.printStackTrace(err));
    return failure instanceof BadInput
            || failure instanceof ParameterException
            || failure instanceof PolicyException
        ? BAD_USAGE
        : FAILED;
  }
}
