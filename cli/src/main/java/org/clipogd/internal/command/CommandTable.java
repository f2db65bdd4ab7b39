package org.clipogd.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.clipogd.Alternative;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Spelling;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.GoalOptions;
import org.clipogd.internal.table.SystemText;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Every command by its name, but for {@code serve}, which runs these. */
public final class CommandTable {
  public static final int HELP_WIDTH = 100;
  public static final List<String> NAMES =
      List.of(
          "simulate",
          "scale",
          "plan",
          "reproduce",
          "trace",
          "analyze",
          "next",
          "impute",
          "designs",
          "estimators",
          "populations",
          "measures",
          "serve");

  private CommandTable() {}

  /** A new command, or a refusal that lists them. */
  public static Action named(String name) {
    return switch (name) {
      case "simulate" -> new SimulateCommand();
      case "scale" -> new ScaleCommand();
      case "plan" -> new PlanCommand();
      case "reproduce" -> new ReproduceCommand();
      case "trace" -> new TraceCommand();
      case "analyze" -> new AnalyzeCommand();
      case "next" -> new NextCommand();
      case "impute" -> new ImputeCommand();
      case "designs" -> new ListCommand.OfDesigns();
      case "estimators" -> new ListCommand.OfEstimators();
      case "populations" -> new ListCommand.OfPopulations();

      case "measures" -> new ListCommand.OfMeasures();
      default ->
          throw Reason.UNKNOWN_NAME.refusal(
              "Unknown command %s.%s The commands are: %s.",
              Text.quote(name), Spelling.suggest(name, NAMES), String.join(", ", NAMES));
    };
  }

  /** What fills in a command's options. */
  public static CommandLine parser(Action action) {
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
        .registerConverter(Double.class, real)
        .registerConverter(Path.class, text -> convert(() -> SystemText.path(text)))
        .registerConverter(Alternative.class, text -> convert(() -> GoalOptions.alternative(text)));
  }

  private static <T> T convert(Supplier<T> parse) {
    try {
      return parse.get();
    } catch (BadInput e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
