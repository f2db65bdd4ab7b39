package org.clipogd.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;

/** Builds a plug-in as a user would. */
public final class PluginJar {
  private PluginJar() {}

  /** The manual's example. */
  public static Path ofExample(Path folder) throws IOException {
    return of(
        folder,
        "FollowTheLeader",
        Files.readString(Checkout.ROOT.resolve("docs/examples/FollowTheLeader.java")));
  }

  /** A policy named {@code faulty}, with this body for its probability. */
  public static Path ofFaulty(Path folder, String body) throws IOException {
    return of(
        folder,
        "Faulty",
        """
        public class Faulty implements org.clipogd.Policy {
          public double treatmentProbability(long round) { %s }
          public void observe(boolean treated, double outcome) {}
        }
        """
            .formatted(body));
  }

  private static Path of(Path folder, String name, String source) throws IOException {
    Path file = Files.writeString(folder.resolve(name + ".java"), source);
    String core = Checkout.ROOT.resolve("core/target/classes").toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", core, file.toString()))
        .isZero();
    Path jar = folder.resolve(name + ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry(name + ".class"));
      Files.copy(folder.resolve(name + ".class"), out);
      out.putNextEntry(new JarEntry("META-INF/services/org.clipogd.Policy"));
      out.write(name.getBytes(UTF_8));
    }
    return jar;
  }
}
