package org.clipogd.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What programs rely on. Add lines to its record for new API; never remove or change one. */
public final class PublicApi {
  private PublicApi() {}

  /**
   * Asserts that the public members of some classes are those in a module's record, and leaves
   * today's in its target folder.
   */
  public static void assertRecorded(String module, Stream<Class<?>> types) throws IOException {
    Set<String> api = new TreeSet<>();
    types
        .filter(type -> Modifier.isPublic(type.getModifiers()))
        .forEach(
            type -> {
              api.add(type.toGenericString());
              Stream.of(type.getConstructors()).forEach(each -> api.add(each.toGenericString()));
              Stream.of(type.getFields()).forEach(each -> api.add(each.toGenericString()));
              Stream.of(type.getMethods())
                  .filter(each -> each.getDeclaringClass() == type)
                  .forEach(each -> api.add(each.toGenericString()));
            });
    Path current = Files.write(Checkout.ROOT.resolve(module + "/target/public-api.txt"), api);
    assertThat(api).noneMatch(member -> member.contains(".internal."));
    assertThat(current)
        .hasSameTextualContentAs(
            Checkout.ROOT.resolve("src-test/" + module + "/fixtures/public-api.txt"));
  }
}
