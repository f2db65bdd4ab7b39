package org.clipogd.internal.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.Design;
import org.clipogd.Engine;
import org.clipogd.Kernel;
import org.clipogd.Population;
import org.clipogd.Study;
import org.clipogd.internal.design.Designs;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.kernel.Totals;

/** A fraction of a second's work, whose rate is one side of a pair. */
enum Workload {
  ONE_THREAD,
  TWO_THREADS,
  SCALAR,
  TEXTBOOK,
  STRONGLY_CONVEX,
  TRACKING,
  OTHER_DESIGNS,
  FEW_ON_A_FILE,
  FEW_ON_GAUSSIAN;

  static final int REPLICATIONS = 8_192;

  private static final int FEW = 256;
  private static final int LONG_HORIZON = 1 << 20;
  private static final int TEXTBOOK_REPLICATIONS = 256;

  /** Does the work, and returns its replication-rounds a second. */
  double rate(Fixture fixture) {
    return switch (this) {
      case ONE_THREAD -> run(1, Kernel.VECTOR, fixture.study("clip-ogd", REPLICATIONS));
      case TWO_THREADS -> run(2, Kernel.VECTOR, fixture.study("clip-ogd", 2 * REPLICATIONS));
      case SCALAR -> run(1, Kernel.SCALAR, fixture.study("clip-ogd", REPLICATIONS / 4));
      case TEXTBOOK -> textbook();
      case STRONGLY_CONVEX -> run(1, Kernel.VECTOR, fixture.study("clip-ogd-sc", REPLICATIONS));
      case TRACKING -> run(1, Kernel.VECTOR, fixture.study("clip-smt", REPLICATIONS / 2));
      case OTHER_DESIGNS -> otherDesigns(fixture);
      case FEW_ON_A_FILE -> few(longFile(fixture));
      case FEW_ON_GAUSSIAN -> few(Population.generated("gaussian"));
    };
  }

  private static double run(int threads, Kernel kernel, Study study) {
    return Engine.create().withThreads(threads).withKernel(kernel).run(study).roundsPerSecond();
  }

  private static double few(Population population) {
    return run(
        2,
        Kernel.VECTOR,
        Study.of(population, Design.of("clip-ogd")).withRounds(LONG_HORIZON).withReplications(FEW));
  }

  private static Population longFile(Fixture fixture) {
    return Population.of(repeated(fixture.y1), repeated(fixture.y0));
  }

  private static double[] repeated(double[] outcomes) {
    return IntStream.range(0, LONG_HORIZON)
        .mapToDouble(i -> outcomes[i % outcomes.length])
        .toArray();
  }

  private static double otherDesigns(Fixture fixture) {
    return Stream.concat(
            Designs.CATALOG.entries().stream().map(Entry::name),
            Stream.of("clip-ogd-sc:batch=5,delay=9"))
        // Last in line, Clip-OGD's kernel is compiled from profiles that all the others have
        // shaped.
        .filter(design -> !design.equals("clip-ogd") && !design.equals("clip-ogd-sc"))
        .mapToDouble(design -> run(1, Kernel.VECTOR, fixture.study(design, REPLICATIONS / 4)))
        .average()
        .orElseThrow();
  }

  private static double textbook() {
    TextbookBenchmark textbook = new TextbookBenchmark();
    List<Totals> kept = new ArrayList<>();
    long start = System.nanoTime();
    while (kept.size() < TEXTBOOK_REPLICATIONS) {
      kept.add(textbook.replicate());
    }
    return 1e9 * kept.size() * Fixture.ROUNDS / (double) (System.nanoTime() - start);
  }
}
