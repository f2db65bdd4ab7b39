package org.clipogd.internal.option;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.table.TableSource;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.layout.ColumnRequest;

/** A command with the values of its options, whether it came as arguments or as JSON. */
public final class Request {
  private final Command command;
  private final Map<Option<?>, List<?>> values = new HashMap<>();
  private final Map<Option<?>, List<Column>> sent = new HashMap<>();

  private final Map<Option<?>, List<SpecGrid>> grids = new HashMap<>();

  /** What the command made of options, where the echo must say more than was given. */
  private final Map<Option<?>, Object> settled = new LinkedHashMap<>();

  /** The fields of the echo that are no options, such as digests. */
  private final Map<String, Supplier<Optional<?>>> facts = new LinkedHashMap<>();

  /** The texts of formulas by their names, which only {@code serve} can send. */
  public final Map<String, String> formulas = new LinkedHashMap<>();

  /** Whether the caller of {@code serve} draws the figures itself. */
  public boolean wantsFigures;

  /** Whether the caller of {@code serve} wants each replication in its reply. */
  public boolean wantsSamples;

  public Request(Command command) {
    this.command = command;
  }

  public Command command() {
    return command;
  }

  /** Gives an option a value as it is typed. */
  public <T> void parse(Option<T> option, String text) {
    add(option, option.type().parser().apply(Text.of("{%s}", option.name()), text));
  }

  /** Gives an option a value, or one more if it is repeatable. */
  public <T> void add(Option<T> option, T value) {
    checkUnset(option);
    List<T> all = new ArrayList<>(all(option));
    all.add(value);
    values.put(option, all);
  }

  /** Gives an option specs that have sweeps of their own. So even a population can be several. */
  public void addGrids(Option<?> option, List<SpecGrid> more) {
    checkUnset(option);
    List<SpecGrid> all = Stream.concat(grids(option).stream(), more.stream()).toList();
    grids.put(option, all);
    values.put(option, all.stream().map(SpecGrid::spec).toList());
  }

  /** Whether an option's specs came with sweeps of their own, or could have. */
  public boolean hasGrids(Option<?> option) {
    return grids.containsKey(option);
  }

  /** The specs that an option was given, each with any sweeps of its own. */
  public List<SpecGrid> grids(Option<?> option) {
    List<SpecGrid> known = grids.getOrDefault(option, List.of());
    return Stream.concat(
            known.stream(),
            all(option).stream()
                .skip(known.size())
                .map(spec -> new SpecGrid(spec.toString(), List.of())))
        .toList();
  }

  /**
   * Makes what an option's specs name, at every value of their own sweeps. Where those overlap, it
   * makes each once.
   *
   * @param name gives the text of what was made
   */
  public <T> List<T> make(
      Option<String> option, Function<SpecGrid, List<T>> make, Function<T, String> name) {
    List<T> made = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (SpecGrid grid : grids(option)) {
      make.apply(grid).stream()
          .filter(each -> seen.add(name.apply(each)) || !hasGrids(option))
          .forEach(made::add);
      Limits.check("the number of " + option.name() + "s", made.size(), 1, Limits.RESULT_ROWS);
    }
    return made;
  }

  /** Gives an option that names columns their values instead. */
  public void send(Option<?> option, List<Column> columns) {
    checkUnset(option);
    sent.merge(
        option,
        columns,
        (earlier, later) -> Stream.concat(earlier.stream(), later.stream()).toList());
  }

  private void checkUnset(Option<?> option) {
    if (isGiven(option) && !option.isRepeatable()) {
      throw Reason.CONFLICTING_OPTIONS.refusal("{%s} is given twice. Keep one.", option.name());
    }
  }

  /** Whether an option was given, even if with its default. */
  public boolean isGiven(Option<?> option) {
    return values.containsKey(option) || isSent(option);
  }

  /** Whether the request holds the values of an option's columns. */
  public boolean isSent(Option<?> option) {
    return !sent.getOrDefault(option, List.of()).isEmpty();
  }

  /** The values that an option was given. */
  @SuppressWarnings("unchecked") // Only add puts values there.
  public <T> List<T> all(Option<T> option) {
    return (List<T>) values.getOrDefault(option, List.of());
  }

  /** An option's value, or else its default, if it has either. */
  public <T> Optional<T> find(Option<T> option) {
    List<T> given = all(option);
    return Optional.ofNullable(given.isEmpty() ? option.fallback() : given.get(0));
  }

  /** The value of an option that has a default. */
  public <T> T get(Option<T> option) {
    return find(option).orElseThrow();
  }

  /** The one value of a repeatable option, for a command that takes no more. */
  public <T> Optional<T> only(Option<T> option) {
    if (all(option).size() > 1) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "%s takes one %s, but %d are given. Keep one.",
          command.word(), option.name(), all(option).size());
    }
    return find(option);
  }

  /** The columns that some options name or hold. */
  @SafeVarargs
  public final List<ColumnRequest> columns(Option<String>... options) {
    List<ColumnRequest> columns = new ArrayList<>();
    for (Option<String> option : options) {
      Role role = Objects.requireNonNull(option.type().role());
      all(option).forEach(name -> columns.add(ColumnRequest.of(role, option.name(), name)));
      sent.getOrDefault(option, List.of())
          .forEach(own -> columns.add(ColumnRequest.given(role, option.name(), own)));
    }
    return columns;
  }

  /** The column of an option, which goes by its usual names unless the option is given. */
  public ColumnRequest column(Option<String> option) {
    return columns(option).stream()
        .findFirst()
        .orElseGet(
            () ->
                ColumnRequest.of(
                    Objects.requireNonNull(option.type().role()), option.name(), null));
  }

  /** Refuses the first of some options that is set, with a sentence that follows its name. */
  public void refuse(List<Option<?>> options, Text reason) {
    for (Option<?> option : options) {
      if (isSent(option) || isSet(option)) {
        throw Reason.CONFLICTING_OPTIONS.refusal("{%s} %s", option.name(), reason);
      }
    }
  }

  private boolean isSet(Option<?> option) {
    return values.containsKey(option) && !get(option).equals(option.fallback());
  }

  /** Has the echo give this value for an option, or leave the option out if it is an empty list. */
  public void settle(Option<?> option, Object value) {
    settled.put(option, value);
  }

  /** Adds a field to the echo, if it turns out to have a value. That is worked out once at most. */
  public void note(String key, Supplier<Optional<?>> fact) {
    facts.put(key, fact);
  }

  /** The {@code request} of a result: the options by their names, as {@code serve} takes them. */
  public Map<String, Object> echo() {
    return fields(option -> true);
  }

  /** The fields that decide the numbers, each as JSON. A checkpoint resumes only under the same. */
  public Map<String, String> identity() {
    Map<String, String> identity = new LinkedHashMap<>();
    fields(option -> option.echo() != Option.Echo.AS_SOURCE)
        .forEach((key, value) -> identity.put(key, Json.compact(value)));
    return identity;
  }

  private Map<String, Object> fields(Predicate<Option<?>> isWanted) {
    Map<String, Object> fields = new LinkedHashMap<>(Map.of("command", command.word()));
    Stream.concat(command.options().stream(), settled.keySet().stream())
        .filter(isWanted)
        .forEach(
            option ->
                echoed(option)
                    .ifPresent(
                        value ->
                            fields.put(
                                option.key()
                                    + (option.isRepeatable()
                                            && option.type().kind() == Type.Kind.SPEC
                                        ? "s"
                                        : ""),
                                value)));
    for (Map.Entry<String, Supplier<Optional<?>>> fact : facts.entrySet()) {
      Optional<?> value = fact.getValue().get();
      fact.setValue(() -> value);
      value.ifPresent(known -> fields.put(fact.getKey(), known));
    }
    return fields;
  }

  private Optional<Object> echoed(Option<?> option) {
    if (settled.containsKey(option)) {
      return Optional.ofNullable(settled.get(option))
          .filter(value -> !value.equals(List.of()))
          .map(Request::plain);
    }
    boolean isEchoed =
        option.echo() == Option.Echo.ALWAYS
            || (option.echo() != Option.Echo.NEVER && isSet(option));
    return isEchoed
        ? Optional.of(plain(option.isRepeatable() ? all(option) : get(option)))
        : Optional.empty();
  }

  /** A value as JSON has it. */
  static Object plain(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Request::plain).toList();
    } else if (value instanceof Enum<?> choice) {
      return Type.word(choice);
    } else if (value instanceof TableSource table) {
      return table.name();
    } else if (value instanceof Type.Share share) {
      return share.value();
    }
    return value instanceof Number || value instanceof Boolean ? value : value.toString();
  }
}
