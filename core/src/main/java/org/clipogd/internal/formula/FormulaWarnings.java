package org.clipogd.internal.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.clipogd.Message;
import org.clipogd.internal.formula.Formula.Declaration;
import org.clipogd.internal.formula.Formula.Equation;
import org.clipogd.internal.message.Text;

/** Finds the parts of a formula that have no effect, which are likely slips of a name. */
final class FormulaWarnings {
  private FormulaWarnings() {}

  static List<Message> of(Formula formula) {
    List<Equation> statements =
        Stream.of(formula.beforeFlip(), formula.afterFlip()).flatMap(List::stream).toList();
    return Stream.concat(neverUpdated(formula, statements), neverRead(formula, statements))
        .toList();
  }

  private static Stream<Message> neverUpdated(Formula formula, List<Equation> statements) {
    return formula.states().stream()
        .map(Declaration::name)
        .filter(state -> statements.stream().noneMatch(each -> each.name().equals(state)))
        .map(
            state ->
                Text.warning(
                    "state_never_updated",
                    "the state %s is never updated. Update it, or declare it with 'param'.",
                    Text.quote(state)));
  }

  private static Stream<Message> neverRead(Formula formula, List<Equation> statements) {
    List<Declaration> declared =
        Stream.of(formula.parameters(), formula.states()).flatMap(List::stream).toList();
    // What is declared lasts from round to round, so a reader anywhere will do, but for itself.
    Set<String> read = new HashSet<>(formula.reported());
    declared.forEach(each -> each.first().names().forEach(read::add));
    statements.forEach(
        each -> each.value().names().filter(name -> !name.equals(each.name())).forEach(read::add));
    List<String> lasting = declared.stream().map(Declaration::name).toList();
    return Stream.concat(
            lasting.stream().filter(name -> !read.contains(name)),
            deadStores(formula, statements).filter(name -> !lasting.contains(name)))
        .distinct()
        .map(
            name ->
                Text.warning(
                    "value_never_read",
                    "%s is set and never read, so it has no effect. %s Correct its name, use it, or"
                        + " remove it.",
                    Text.quote(name),
                    outputs(formula.kind())));
  }

  /** Goes backward, keeping the names whose present values are yet to be read. */
  private static Stream<String> deadStores(Formula formula, List<Equation> statements) {
    Set<String> live = new HashSet<>(formula.reported());
    statements.stream()
        .map(Equation::name)
        .filter(name -> isOutput(formula.kind(), name))
        .forEach(live::add);
    Deque<String> dead = new ArrayDeque<>();
    for (int index = statements.size() - 1; index >= 0; index--) {
      Equation statement = statements.get(index);
      if (!live.remove(statement.name())) {
        dead.addFirst(statement.name());
      }
      statement.value().names().forEach(live::add);
    }
    return dead.stream();
  }

  private static boolean isOutput(FormulaKind kind, String name) {
    return kind == FormulaKind.POPULATION
        ? Names.OUTCOMES.contains(name) || name.equals(Names.EFFECT) || Names.isFeature(name)
        : name.equals(Names.PROBABILITY);
  }

  private static String outputs(FormulaKind kind) {
    return switch (kind) {
      case DESIGN -> "A design acts only through p and its reports.";
      case POPULATION ->
          "A population gives only y1, y0, effect, and covariates and groups such as x1 and g1.";
      case MEASURE -> "A measure acts only through its reports.";
    };
  }
}
