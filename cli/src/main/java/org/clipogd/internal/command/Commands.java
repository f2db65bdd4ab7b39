package org.clipogd.internal.command;

import java.util.Map;
import java.util.function.Consumer;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.Request;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.option.Type;
import org.clipogd.internal.report.Answer;
import org.clipogd.internal.run.Context;

/** Carries out a request, for the command line and for {@code serve} alike. */
public final class Commands {
  private Commands() {}

  /** Finds the answer, and hands it over while any plug-ins that it needs are still open. */
  public static void answer(Request request, Context context, Consumer<Answer> user) {
    switch (request.command()) {
      case ANALYZE -> user.accept(LogCommands.analyze(request, context));
      case IMPUTE -> user.accept(ImputeCommand.answer(request, context));
      default -> {
        try (Library library = new Library(request)) {
          answer(request, context, library, user);
        }
      }
    }
  }

  private static void answer(
      Request request, Context context, Library library, Consumer<Answer> user) {
    switch (request.command()) {
      case SIMULATE -> new StudyCommands(request, context, library).simulate(user);
      case SCALE -> new StudyCommands(request, context, library).scale(user);
      case REPRODUCE -> new StudyCommands(request, context, library).reproduce(user);
      case TRACE -> user.accept(new StudyCommands(request, context, library).trace());
      case PLAN -> PlanCommand.answer(request, context, library, user);
      case NEXT -> user.accept(LogCommands.next(request, context, library));
      default -> user.accept(ListCommands.answer(request, library.catalog));
    }
  }

  /** Refuses, before any work, a table that the answer will not have. */
  static void checkTable(Request request, Map<RunOptions.TableName, Boolean> present) {
    RunOptions.TableName asked = request.get(RunOptions.TABLE);
    if (asked != RunOptions.TableName.RESULTS && !present.getOrDefault(asked, false)) {
      Text needs =
          switch (asked) {
            case FITS -> Text.of("scale, with two horizons or more");
            case GROUPS -> Text.of("analyze, simulate or scale, on units with groups ({group})");
            case REPORTS -> Text.of("a {measure}, or a formula that reports");
            case LOOKS -> Text.of("simulate, scale or plan, with {looks}");
            case BEST -> Text.of("a {sweep} of a design's parameter");
            default -> Text.of("plan");
          };
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "This request has no table %s, which comes from %s. Change that, or leave {table} out.",
          Type.word(asked), needs);
    }
  }
}
