package org.clipogd.internal.bench;

import org.clipogd.Design;
import org.clipogd.Population;
import org.clipogd.Study;
import org.clipogd.internal.population.Generators;
import org.clipogd.internal.population.ListedUnits;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.population.Units;

/** The population of every benchmark: the synthetic stand-in, held in arrays as a file would be. */
final class Fixture {
  static final int ROUNDS = 17_334;
  static final String VECTOR_API = "--add-modules=jdk.incubator.vector";

  final double[] y1 = new double[ROUNDS];
  final double[] y0 = new double[ROUNDS];

  Fixture() {
    // Only calls that release 1.0.0 has too, since its classes stand in for ours in a pair.
    Units units = new Units(ROUNDS);
    Source.of(Generators.STAND_IN).fill(units, 0, ROUNDS);
    System.arraycopy(units.y1, 0, y1, 0, ROUNDS);
    System.arraycopy(units.y0, 0, y0, 0, ROUNDS);
  }

  Source source() {
    return Source.of(ListedUnits.adopt(y1, y0));
  }

  Study study(String design, long replications) {
    return Study.of(Population.of(y1, y0), Design.of(design)).withReplications(replications);
  }
}
