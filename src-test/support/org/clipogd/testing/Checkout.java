package org.clipogd.testing;

import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Where tests find the project, the paper's data and other JDKs. */
public final class Checkout {
  public static final Path ROOT = Path.of(System.getProperty("clipogd.root")).normalize();
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Checkout() {}

  /** A file of the paper's data. Without it the test is skipped. */
  public static Path data(String name) {
    String folder = System.getenv("CLIPOGD_DATA");
    assumeTrue(
        folder != null && !folder.isEmpty(),
        "CLIPOGD_DATA is not set; docs/paper.md says where the data are");
    return ROOT.resolve(folder).resolve(name).normalize();
  }

  /** The paper's population. */
  public static Path potentialOutcomes() {
    return data("microfinance-potential-outcomes.csv");
  }

  /** The columns of a plain CSV file of numbers, by name. It shares no code with the product. */
  public static Map<String, double[]> columns(String csv) {
    List<String[]> lines = csv.lines().map(line -> line.split(",", -1)).toList();
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (int c = 0; c < lines.get(0).length; c++) {
      int column = c;
      columns.put(
          lines.get(0)[c],
          lines.stream().skip(1).mapToDouble(cells -> Double.parseDouble(cells[column])).toArray());
    }
    return columns;
  }

  /** Skips the test unless a program is on the PATH. */
  public static void assumeInstalled(String program) {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
        program + " is not installed");
  }

  /**
   * Whether this JVM's vectors have 256 bits or more. On Apple's and Graviton's processors they do
   * not.
   */
  public static boolean vectorsPay() {
    return Integer.parseInt(
            ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                .getVMOption("MaxVectorSize")
                .getValue())
        >= 32;
  }

  /** What {@code auto} comes to here. */
  public static String kernelOfLargeJobs() {
    return vectorsPay() ? "vector" : "scalar";
  }

  /** The java of a JDK 25. Without one the test is skipped. */
  public static String java25() throws IOException {
    List<Path> homes = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"))));
    Optional.ofNullable(System.getenv("JAVA_25_HOME")).map(Path::of).ifPresent(homes::add);
    File[] installed = new File("/usr/lib/jvm").listFiles();
    Stream.of(installed == null ? new File[0] : installed).map(File::toPath).forEach(homes::add);
    for (Path home : homes) {
      Path release = home.resolve("release");
      if (Files.exists(release) && Files.readString(release).contains("JAVA_VERSION=\"25")) {
        return home.resolve("bin/java").toString();
      }
    }
    return abort("No JDK 25 was found; set JAVA_25_HOME");
  }
}
