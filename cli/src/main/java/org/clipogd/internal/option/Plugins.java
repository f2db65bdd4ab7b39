package org.clipogd.internal.option;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.clipogd.Policy;
import org.clipogd.internal.design.Designs;
import org.clipogd.internal.design.PolicyClass;
import org.clipogd.internal.design.PolicyRule;
import org.clipogd.internal.design.RuleFactory;
import org.clipogd.internal.input.Registry;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.jspecify.annotations.Nullable;

/** A catalog with the designs in users' jars, which stay open until this is closed. */
final class Plugins implements AutoCloseable {
  private final @Nullable URLClassLoader loader;
  private final Registry<RuleFactory> catalog;

  private Plugins(@Nullable URLClassLoader loader, Registry<RuleFactory> catalog) {
    this.loader = loader;
    this.catalog = catalog;
  }

  static Plugins load(List<Path> jars, Registry<RuleFactory> known) {
    if (jars.isEmpty()) {
      return new Plugins(null, known);
    }
    // One loader for all, so that a design's own libraries can be given as further jars.
    URLClassLoader loader =
        new URLClassLoader(
            jars.stream().map(Plugins::url).toArray(URL[]::new), Policy.class.getClassLoader());
    try {
      return new Plugins(loader, discover(loader, jars, known));
    } catch (RuntimeException e) {
      new Plugins(loader, known).close();
      throw e;
    }
  }

  private static Registry<RuleFactory> discover(
      ClassLoader loader, List<Path> jars, Registry<RuleFactory> known) {
    String named = jars.stream().map(Text::quote).collect(Collectors.joining(", "));
    Registry<RuleFactory> catalog = known;
    try {
      for (ServiceLoader.Provider<Policy> provider :
          ServiceLoader.load(Policy.class, loader).stream().toList()) {
        catalog = Designs.with(catalog, PolicyRule.entry(new PolicyClass(provider.type())));
      }
    } catch (BadInput e) {
      throw e;
    } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
      throw Reason.INVALID_DESIGN.refusal(
          "A design in %s cannot be loaded: %s. Mend it, and build the jar again.", named, e);
    }
    if (catalog.equals(known)) {
      throw Reason.INVALID_DESIGN.refusal(
          "%s holds no design. It must be a jar that lists each Policy class in"
              + " META-INF/services/org.clipogd.Policy.",
          named);
    }
    return catalog;
  }

  private static URL url(Path jar) {
    if (!Files.isRegularFile(jar)) {
      throw Reason.INVALID_DESIGN.refusal(
          "The plug-in %s is no file. Check the path.", Text.quote(jar));
    }
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  Registry<RuleFactory> catalog() {
    return catalog;
  }

  @Override
  public void close() {
    try {
      if (loader != null) {
        loader.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
