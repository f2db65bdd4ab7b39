package org.clipogd.internal.message;

import java.util.LinkedHashMap;
import java.util.Map;
import org.clipogd.Message;
import org.jspecify.annotations.Nullable;

/** How a front end spells the options, commands and rows that a {@link Text} names. */
@FunctionalInterface
public interface Vocabulary {
  /** The command line's flags. */
  Vocabulary COMMAND_LINE = (name, value) -> "--" + name + (value == null ? "" : " " + value);

  /** The library's classes and methods. */
  Vocabulary JAVA = Vocabulary::inJava;

  /** Spells an option, and any value that it should be given. */
  String option(String name, @Nullable String value);

  /** Spells what stands between two options that are to be given together. */
  default String separator() {
    return " ";
  }

  /** Spells a command that the reader should run. */
  default String command(String name) {
    return "'clipogd " + name + "'";
  }

  /** Spells what picks an array by its name from among several. */
  default String member(String name) {
    return "[" + Text.quote(name) + "]";
  }

  /** Spells what follows an array's name to pick a row, which is counted from 0. */
  default String subscript(long row) {
    return "[" + row + "]";
  }

  /** Spells such a row in words. */
  default String position(long row) {
    return "position " + row;
  }

  /** Describes a message for a program, with its code and its text under these keys. */
  default Map<String, Object> describe(Message message, String codeKey, String textKey) {
    Map<String, Object> fields = new LinkedHashMap<>(Map.of(codeKey, message.code()));
    fields.put(textKey, spell(message));
    return fields;
  }

  /** Spells a whole message. */
  default String spell(Message message) {
    return String.join("", ((Text) message).in(this));
  }

  private static String inJava(String name, @Nullable String value) {
    String argument = value == null ? "" : '"' + value + '"';
    return switch (name) {
      case "resample", "rescale", "normalize" -> "Population." + name + "d()";
      case "fresh" -> "Population.fresh()";
      case "effect" -> "Population.ofPilotWithEffect";
      case "lift" -> "Population.ofPilotWithLift";
      case "reps" -> "the replications";
      case "max-rounds" -> "maxRounds";
      case "test" -> "withRobustTest()";
      case "per" -> "withDenominators";
      case "p-by" -> "withProbabilitiesBy";
      case "futility" -> "Stopping.withFutility";
      case "estimator", "stop" -> value == null ? "the " + name : argument;
      default -> value == null ? name : name + " = " + argument;
    };
  }
}
