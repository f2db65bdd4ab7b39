package org.clipogd.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.clipogd.PolicyException;
import org.clipogd.internal.command.Action;
import org.clipogd.internal.command.CommandTable;
import org.clipogd.internal.command.Failures;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Failure;
import org.clipogd.internal.output.Version;
import org.clipogd.internal.output.WriteFailure;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.run.Interruption;
import org.clipogd.internal.serve.ServeCommand;
import org.clipogd.internal.table.SystemText;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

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
      CommandTable.NAMES.forEach(each -> all.addSubcommand(command(each)));
      context
          .out()
          .write(
              all.setUsageHelpWidth(CommandTable.HELP_WIDTH)
                  .getUsageMessage(CommandLine.Help.Ansi.OFF));
    } else {
      // Only this command's model is built: reflecting on them all would slow every start.
      Action action = command(name);
      CommandLine parser = CommandTable.parser(action);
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

  private static Action command(String name) {
    return name.equals("serve") ? new ServeCommand() : CommandTable.named(name);
  }

  private static int report(PrintWriter err, Throwable failure) {
    if (failure instanceof CancellationException
        || (failure instanceof Failure && Interruption.isUnderWay())) {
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
    Failures.explain(failure)
        .ifPresentOrElse(
            message -> err.println("Error: " + message), () -> failure.printStackTrace(err));
    return failure instanceof BadInput
            || failure instanceof ParameterException
            || failure instanceof PolicyException
        ? BAD_USAGE
        : FAILED;
  }
}
