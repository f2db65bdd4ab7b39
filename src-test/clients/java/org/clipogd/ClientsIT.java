package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.clipogd.testing.Checkout;
import org.clipogd.testing.Child;
import org.clipogd.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installs each package outside the checkout, and runs its own tests there. */
class ClientsIT {
  private static final Path TESTS = Checkout.ROOT.resolve("src-test/clients");
  private static final Path EXAMPLES = Checkout.ROOT.resolve("docs/examples");
  private static final String ABSENT = "A client's tools are not installed: ";

  /** With no index, since everything needed is there already. */
  private static final List<String> OFFLINE =
      Child.split("--quiet --no-index --no-build-isolation --no-deps");

  @TempDir Path folder;

  private boolean works(Object... command) throws InterruptedException {
    try {
      return Child.run(folder, command).status() == 0;
    } catch (IOException e) {
      return false;
    }
  }

  /** The python of a new environment, over one that has pandas and the tools. */
  private Path python() throws Exception {
    String check =
        "from importlib.util import find_spec; assert all(map(find_spec, 'pandas pip pytest"
            + " setuptools wheel'.split()))";
    for (String python : List.of("/usr/bin/python3", "python3")) {
      if (works(python, "-c", check)) {
        Child.run(folder, python, Child.split("-m venv --system-site-packages --without-pip env"))
            .succeeded();
        return folder.resolve("env/bin/python");
      }
    }
    return abort(ABSENT + "python3 with pandas, pip, pytest, setuptools and wheel");
  }

  /** The manual's callers print the variance of this study. */
  private void assertPrintsTheVariance(Outcome example) {
    Study study =
        Study.of(
                Population.of(new double[] {0.9, 0.7, 0.2, 0.8}, new double[] {0.1, 0.3, 0.5, 0.2}),
                Design.of("clip-ogd"))
            .withReplications(10_000);
    assertThat(Double.valueOf(example.succeeded().replace("[1]", "").strip()))
        .isEqualTo(
            Engine.create().run(study).rows().get(0).get(Measure.NORMALIZED_VARIANCE).value());
  }

  @Test
  void pythonFromAWheel() throws Exception {
    Path python = python();
    Child.run(folder, "cp", "-r", Checkout.ROOT.resolve("clients/python"), "source").succeeded();
    Child.run(folder, python, "-m", "pip", "wheel", OFFLINE, "./source").succeeded();
    String wheel = "clipogd-" + System.getProperty("clipogd.version") + "-py3-none-any.whl";
    Child.run(folder, python, "-m", "pip", "install", OFFLINE, wheel).succeeded();
    Map<String, String> path =
        Map.of(
            "JAVA_OPTS",
            Child.BRIEF_JAVA,
            "PATH",
            python.getParent() + File.pathSeparator + System.getenv("PATH"));
    Child.run(
            folder,
            path,
            python,
            Child.split("-B -m pytest -q -p no:cacheprovider"),
            TESTS.resolve("python"))
        .succeeded();
  }

  @Test
  void pythonFromAGitUrl() throws Exception {
    assumeTrue(Files.exists(Checkout.ROOT.resolve(".git")), "This is no git checkout");
    Path python = python();
    String url = "git+" + Checkout.ROOT.toUri() + "#subdirectory=clients/python";
    Child.run(folder, python, "-m", "pip", "install", OFFLINE, url).succeeded();
    assertPrintsTheVariance(Child.run(folder, python, EXAMPLES.resolve("simulate.py")));
  }

  /** The user's own, which R would not find from another home. */
  private String libraries() throws Exception {
    return Child.run(folder, "Rscript", "-e", "cat(.libPaths(), sep = .Platform$path.sep)")
        .succeeded();
  }

  @Test
  void rFromItsSourceArchive() throws Exception {
    assumeTrue(
        works(
            "Rscript",
            "-e",
            "library(processx); library(jsonlite); library(knitr); library(markdown)"),
        ABSENT + "R with processx, jsonlite, knitr and markdown");
    Child.run(
            folder,
            Map.of("JAVA_OPTS", Child.BRIEF_JAVA),
            "R",
            "CMD",
            "build",
            Checkout.ROOT.resolve("clients/r"))
        .succeeded();
    // An empty repository keeps the check off the network.
    Files.createFile(Files.createDirectories(folder.resolve("src/contrib")).resolve("PACKAGES"));
    Path profile =
        Files.writeString(
            folder.resolve("profile.R"), "options(repos = c(CRAN = 'file://" + folder + "'))\n");
    Map<String, String> environment =
        Map.of(
            "JAVA_OPTS",
            Child.BRIEF_JAVA,
            "R_PROFILE_USER",
            profile.toString(),
            "R_LIBS",
            folder.resolve("clipogd.Rcheck").toString(),
            "HOME",
            folder.toRealPath().toString(),
            "R_LIBS_USER",
            libraries(),
            "LC_ALL",
            "C.UTF-8");
    String archive = "clipogd_" + System.getProperty("clipogd.version") + ".tar.gz";
    // Building the archive has run its vignette.
    assertThat(
            Child.run(
                    folder,
                    environment,
                    Child.split("R CMD check --no-manual --no-vignettes"),
                    archive)
                .succeeded())
        .contains("checking examples ... OK", "checking package vignettes")
        .doesNotContain("WARNING", "ERROR");
    assertThat(
            Child.run(folder, environment, "Rscript", TESTS.resolve("r/test_package.R"))
                .succeeded())
        .contains("All passed.");
    assertPrintsTheVariance(
        Child.run(folder, environment, "Rscript", EXAMPLES.resolve("simulate.R")));
  }
}
