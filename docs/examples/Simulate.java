import org.clipogd.Design;
import org.clipogd.Engine;
import org.clipogd.Measure;
import org.clipogd.Population;
import org.clipogd.Row;
import org.clipogd.Study;

class Simulate {
  public static void main(String[] arguments) {
    double[] y1 = {0.9, 0.7, 0.2, 0.8};
    double[] y0 = {0.1, 0.3, 0.5, 0.2};
    Study study = Study.of(Population.of(y1, y0), Design.of("clip-ogd")).withReplications(10_000);
    Row row = Engine.create().run(study).rows().get(0);
    System.out.println(row.get(Measure.NORMALIZED_VARIANCE).value());
  }
}
