package org.clipogd.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.clipogd.RunObserver;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.Option;
import org.clipogd.internal.option.Request;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.output.OpenFiles;
import org.clipogd.internal.table.SystemText;
import org.clipogd.internal.table.TableFile;

/** Refuses, before any work, an output that would replace an input or another output. */
final class OutputChecks {
  private OutputChecks() {}

  /** Checks a request that may write these files into its folder. */
  static void check(Request request, Context context, List<String> filesInFolder) {
    List<Path> inFolder =
        request
            .find(RunOptions.OUT)
            .map(out -> filesInFolder.stream().map(out::resolve).toList())
            .orElse(List.of());
    inFolder.forEach(file -> checkIsNoInput(request, RunOptions.OUT, file));
    request
        .find(RunOptions.SAMPLES)
        .ifPresent(
            file -> {
              checkSamples(file, context);
              checkIsNoInput(request, RunOptions.SAMPLES, file);
              Path out = request.find(RunOptions.OUT).orElse(null);
              String name = String.valueOf(file.getFileName());
              if (out != null
                  && filesInFolder.contains(name)
                  && OpenFiles.isSame(out, folderOf(file))) {
                throw Reason.UNUSABLE_OUTPUT.refusal(
                    "{samples} is %s, which {out} writes too. Name another file.",
                    Text.quote(file));
              }
            });
  }

  private static void checkSamples(Path file, Context context) {
    if (file.toString().equals(TableFile.STANDARD_INPUT)
        || (!context.caller().equals(RunObserver.NONE) && OpenFiles.isStandardOutput(file))) {
      throw Reason.UNUSABLE_OUTPUT.refusal(
          "{samples} needs a file, because standard output carries the results. Name one.");
    }
    if (Files.isDirectory(file) || !Files.isDirectory(folderOf(file))) {
      throw Reason.UNUSABLE_OUTPUT.refusal(
          "{samples} is %s. Name a file in a folder that exists.", Text.quote(file));
    }
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
  }

  /** Every option that names a file to read is covered, by its type. */
  private static void checkIsNoInput(Request request, Option<Path> output, Path file) {
    for (Option<?> option : request.command().options()) {
      for (Object value :
          option.equals(RunOptions.OUT) || option.equals(RunOptions.SAMPLES)
              ? List.of()
              : request.all(option)) {
        if (Files.isRegularFile(file)
            && pathOf(value).filter(input -> OpenFiles.isSame(file, input)).isPresent()) {
          throw Reason.UNUSABLE_OUTPUT.refusal(
              "{%s} would overwrite the %s, %s. Write to another place.",
              output.name(), option.name(), Text.quote(file));
        }
      }
    }
  }

  private static Optional<Path> pathOf(Object value) {
    if (value instanceof TableFile table) {
      return Optional.of(
          SystemText.path(
              table.name().equals(TableFile.STANDARD_INPUT) ? "/dev/stdin" : table.name()));
    }
    return value instanceof Path path ? Optional.of(path) : Optional.empty();
  }
}
