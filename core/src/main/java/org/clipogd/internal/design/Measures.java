package org.clipogd.internal.design;

import java.util.List;
import org.clipogd.internal.formula.FormulaKind;
import org.clipogd.internal.formula.FormulaSpec;
import org.clipogd.internal.input.Registry;

/** The registry of built-in measures, each stated in the file of its name among the resources. */
public final class Measures {
  /** The one that a path takes if nothing else reports. */
  public static final String ALLOCATION = "allocation";

  public static final Registry<FormulaSpec> CATALOG =
      new Registry<>(
          "measure",
          List.of(
              FormulaSpec.entry(ALLOCATION, Formulas.builtIn(ALLOCATION, FormulaKind.MEASURE))));

  private Measures() {}
}
