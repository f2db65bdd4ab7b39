package org.clipogd.internal.option;

import com.google.errorprone.annotations.CompileTimeConstant;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.clipogd.internal.message.Text;
import org.jspecify.annotations.Nullable;

/**
 * One row of the table of options. The command line, {@code serve}, the request that a result
 * echoes, a checkpoint's identity and the packages' signatures all come from these rows.
 *
 * @param <T> one of its values
 */
public final class Option<T> {
  /** Whether the request that a result echoes has it, and with it a checkpoint's identity. */
  enum Echo {
    /** The option changes no number. */
    NEVER,
    /**
     * The option says where data were read from. It is echoed if it is set, and the digest
     * identifies the data.
     */
    AS_SOURCE,
    /**
     * The option is left out at its default, so that older checkpoints still match. A new option
     * takes this.
     */
    IF_SET,
    ALWAYS
  }

  private final String name;
  private final Type<T> type;
  private final Echo echo;
  private final Set<Command> commands;
  private @Nullable T fallback;
  private boolean isRepeatable;
  private Supplier<Text> help = () -> Text.EMPTY;

  /** Begins a row, and adds it to its table. The methods that follow complete it. */
  Option(List<Option<?>> table, String name, Type<T> type, Echo echo, Set<Command> commands) {
    this.name = name;
    this.type = type;
    this.echo = echo;
    this.commands = commands;
    table.add(this);
  }

  Option<T> or(T defaultValue) {
    fallback = defaultValue;
    return this;
  }

  Option<T> repeatable() {
    isRepeatable = true;
    return this;
  }

  Option<T> help(@CompileTimeConstant String template) {
    help = () -> Text.of(template);
    return this;
  }

  /** Returns the help text, which ends with any default. */
  public Text help() {
    return fallback == null || type.kind() == Type.Kind.FLAG
        ? help.get()
        : Text.of(
            "%s Default: %s.",
            help.get(), Request.plain(fallback).toString().replaceFirst("\\.0$", ""));
  }

  /** Returns the name, with hyphens and no leading dashes. */
  public String name() {
    return name;
  }

  /** Returns the name that JSON uses. */
  public String key() {
    return name.replace('-', '_');
  }

  public Type<T> type() {
    return type;
  }

  public boolean isRepeatable() {
    return isRepeatable;
  }

  Set<Command> commands() {
    return commands;
  }

  Echo echo() {
    return echo;
  }

  @Nullable T fallback() {
    return fallback;
  }
}
