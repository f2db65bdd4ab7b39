package org.clipogd.internal.cli;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Spelling;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.message.Vocabulary;
import org.clipogd.internal.option.Command;
import org.clipogd.internal.option.DataOptions;
import org.clipogd.internal.option.Option;
import org.clipogd.internal.option.Request;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.option.Type;
import org.clipogd.internal.output.Document;
import org.clipogd.internal.output.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Reads one command's arguments into a request, and writes its help, from the table of options. */
final class CommandLineParser {
  private static final String HINT = "Add --help to see the options.";

  private CommandLineParser() {}

  /** Returns nothing if the arguments ask for help. */
  static Optional<Request> parse(Command command, String... arguments) {
    CommandLine.ParseResult parsed;
    try {
      parsed = commandLine(command, false).parseArgs(arguments);
    } catch (CommandLine.UnmatchedArgumentException e) {
      String typed = e.getUnmatched().get(0).split("=", 2)[0];
      Set<String> known = e.getCommandLine().getCommandSpec().optionsMap().keySet();
      throw Reason.UNKNOWN_NAME.refusal(
          "%s %s.%s %s",
          typed.startsWith("-") ? "Unknown option" : "Unexpected argument",
          Text.quote(typed),
          Spelling.suggest(typed, known),
          HINT);
    } catch (CommandLine.ParameterException e) {
      throw Reason.INVALID_REQUEST.refusal(
          "%s %s", String.valueOf(e.getMessage()).replaceFirst("\\.?$", "."), HINT);
    }
    if (parsed.isUsageHelpRequested()) {
      return Optional.empty();
    }
    Request request = new Request(command);
    for (ArgSpec matched : new LinkedHashSet<>(parsed.matchedArgs())) {
      Object value = matched.getValue();
      for (Object each : value instanceof List<?> list ? list : List.of(value)) {
        request.parse((Option<?>) matched.userObject(), each.toString());
      }
    }
    return Optional.of(request);
  }

  static String help(Command command) {
    return commandLine(command, true).getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  static String overview() {
    Document help =
        new Document()
            .paragraph("Usage: clipogd COMMAND [OPTIONS]")
            .paragraph("A Monte Carlo engine for adaptive experiments. Try: clipogd simulate")
            .gap();
    for (Command command : Command.values()) {
      help.paragraph(String.format(Locale.ROOT, "  %-13s", command.word()), command.summary);
    }
    help.gap()
        .paragraph("Run 'clipogd COMMAND --help' for a command's options, or 'clipogd --version'.")
        .paragraph("Exit status: 0 done, 2 bad usage or input, 1 anything else.");
    return Terminal.render(help, Vocabulary.COMMAND_LINE);
  }

  /** The help is worked out only where it is asked for, since that would slow every start. */
  private static CommandLine commandLine(Command command, boolean withHelp) {
    CommandSpec spec = CommandSpec.create().name("clipogd " + command.word());
    spec.parser().expandAtFiles(false);
    // Users' text stays text: no @file, and no ${variable}.
    spec.interpolateVariables(false);
    for (Option<?> option : command.options()) {
      String help = withHelp ? describe(option, command) : "";
      if (option.equals(DataOptions.FILE)) {
        spec.addPositional(
            PositionalParamSpec.builder()
                .index("0")
                .arity("0..1")
                .required(false)
                .type(String.class)
                .paramLabel("FILE")
                .userObject(option)
                .description(help)
                .build());
      } else {
        Class<?> type =
            option.isRepeatable()
                ? List.class
                : option.type().kind() == Type.Kind.FLAG ? boolean.class : String.class;
        spec.addOption(
            OptionSpec.builder("--" + option.name())
                .type(type)
                .paramLabel(option.type().label())
                .userObject(option)
                .description(help)
                .build());
      }
    }
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    if (withHelp) {
      // Picocli takes the description and the footer for format strings.
      String examples =
          command.examples.stream()
              .map(line -> "%n  clipogd " + line.replace("%", "%%"))
              .collect(Collectors.joining());
      spec.usageMessage()
          .description((command.summary + "%n" + command.details).replaceFirst("%n$", ""), "")
          .footer(examples.isEmpty() ? new String[0] : new String[] {"%nFor example:" + examples})
          .sortOptions(false)
          .abbreviateSynopsis(true)
          .width(Terminal.PAGE)
          .longOptionsMaxWidth(26);
    }
    return new CommandLine(spec);
  }

  private static String describe(Option<?> option, Command command) {
    boolean takesSeveral =
        option.isRepeatable()
            && (command.compares()
                || !Set.of(RunOptions.DESIGN, RunOptions.ESTIMATOR).contains(option));
    return Vocabulary.COMMAND_LINE.spell(option.help())
        + (takesSeveral ? " Repeatable." : "")
        + (option.type().kind() == Type.Kind.TABLE ? " - is standard input." : "");
  }
}
