import java.security.SecureRandom;
import org.clipogd.Assignment;
import org.clipogd.Design;
import org.clipogd.Experiment;

class Live {
  public static void main(String[] arguments) {
    Experiment experiment = Experiment.start(Design.of("clip-smt"), 1000, new SecureRandom());
    while (!experiment.isFinished()) {
      Assignment unit = experiment.assign();
      experiment.observe((unit.treated() ? 0.7 : 0.3) + Math.random()); // Your measurement.
    }
    System.out.println(experiment.analyze(0.95).effectInterval());
  }
}
