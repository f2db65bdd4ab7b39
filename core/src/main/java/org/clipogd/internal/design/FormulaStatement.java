package org.clipogd.internal.design;

import java.util.ArrayList;
import java.util.List;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.formula.Names;

/**
 * A formula as a statement, in batches and with a delay if it is asked to be.
 *
 * <p>Its arguments are those of {@link #names}: a parameter's value, or a state's first one.
 */
record FormulaStatement(Formula formula, boolean batched, boolean delayed) implements Statement {
  /** What each argument stands for. */
  List<String> names() {
    List<String> names = new ArrayList<>(List.of(Names.HORIZON, Names.BATCH, Names.DELAY));
    formula.parameters().forEach(parameter -> names.add(parameter.name()));
    formula.states().forEach(state -> names.add(state.name()));
    return names;
  }

  @Override
  public List<String> reports() {
    return formula.reportNames();
  }

  @Override
  public void state(Round round) {
    new FormulaTranslator(this, round).translate();
  }
}
