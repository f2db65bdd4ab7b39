package org.clipogd.internal.command;

import java.io.IOException;
import java.util.Map;
import org.clipogd.internal.option.Inline;
import org.clipogd.internal.output.Answer;
import org.clipogd.internal.output.Csv;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.run.Extra;
import org.clipogd.internal.run.Unsaved;
import picocli.CommandLine.Option;

/** A command with an {@link Answer}, which it can print in any format or give to {@code serve}. */
abstract class AnsweringCommand extends Action implements Servable {
  enum Format {
    TABLE,
    JSON,
    CSV
  }

  @Option(
      names = "--format",
      paramLabel = "table|json|csv",
      description = "table (the default) is for people; the others keep every digit.")
  Format format = Format.TABLE;

  /** Does the work. */
  abstract Answer answer(Context context, Inline inline);

  @Override
  public final Map<String, Object> reply(Context context, Inline inline) {
    Answer answer = answer(context, inline);
    if (context.caller().wants(Extra.SUMMARY)) {
      context.caller().attach(Extra.SUMMARY, answer.summary());
    }
    return answer.json();
  }

  @Override
  public final void run(Context context) throws IOException {
    try {
      print(answer(context, Inline.NONE), context);
    } catch (Unsaved e) {
      print(e.answer(), context);
      throw e;
    }
  }

  private void print(Answer answer, Context context) throws IOException {
    switch (format) {
      case TABLE -> context.out().write(answer.summary().text());
      case JSON -> Json.writeIndented(answer.json(), context.out());
      case CSV -> Csv.write(answer.records(), context.out());
    }
    // Flushed first, so that on a terminal the warnings are the last thing seen.
    context.out().flush();
    context.warn(answer.warnings());
  }
}
