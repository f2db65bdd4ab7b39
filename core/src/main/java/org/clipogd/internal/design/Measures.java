package org.clipogd.internal.design;

import java.util.List;
import org.clipogd.internal.formula.Configured;
import org.clipogd.internal.formula.Subject;
import org.clipogd.internal.input.Catalog;

/** The registry of built-in measures, each stated in the file of its name among the resources. */
public final class Measures {
  /** The one that a path takes if nothing else reports. */
  public static final String ALLOCATION = "allocation";

  public static final Catalog<Configured> CATALOG =
      new Catalog<>(
          "measure",
          List.of(Configured.entry(ALLOCATION, Formulas.read(ALLOCATION, Subject.MEASURE))));

  private Measures() {}
}
