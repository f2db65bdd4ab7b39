package org.clipogd.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.clipogd.RunObserver;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.run.Engines;
import org.clipogd.internal.run.ProgressDisplay;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.Child;
import org.clipogd.testing.Outcome;

/** Runs commands in this JVM. */
final class Commands {
  static final String TINY =
      "y1,y0\n.9,.1\n.7,.3\n.2,.5\n.8,.2\n.6,0\n1,.4\n.4,.35\n.75,.15\n.55,.25\n.85,.3\n";
  static final Path JAR = Checkout.ROOT.resolve("cli/target/clipogd.jar");

  private Commands() {}

  /** Runs a line of words, followed by arguments that may hold spaces. */
  static Outcome run(String line, Object... more) {
    return pipe("", line, more);
  }

  static Outcome pipe(String input, String line, Object... more) {
    return pipe(new ByteArrayInputStream(input.getBytes(UTF_8)), line, more);
  }

  static Outcome pipe(InputStream input, String line, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Context context =
        new Context(
            input,
            out,
            new PrintWriter(err, true),
            ProgressDisplay.Style.LINES,
            Engines.LOCAL,
            RunObserver.NONE);
    int status =
        Cli.run(context, Child.words(Child.split(line), List.of(more)).toArray(String[]::new));
    return new Outcome(status, out.toString(), err.toString());
  }

  static JsonNode json(String text) {
    try {
      return new ObjectMapper().readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static JsonNode json(Outcome outcome) {
    return json(outcome.succeeded());
  }

  /** The replication-rounds that the run in a folder played, over all its attempts. */
  static double roundsPlayed(Path out) throws IOException {
    return roundsPlayed(json(Files.readString(out.resolve("results.json"))));
  }

  static double roundsPlayed(JsonNode answer) {
    JsonNode run = answer.get("run");
    return run.get("seconds").asDouble() * run.get("rounds_per_second").asDouble();
  }

  static List<String> keys(JsonNode object) {
    return object.properties().stream().map(Map.Entry::getKey).toList();
  }
}
