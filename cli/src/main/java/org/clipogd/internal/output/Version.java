package org.clipogd.internal.output;

/** The product's version, which the build writes into a resource. */
public final class Version {
  public static final String NUMBER = Resources.text(Version.class, "version.txt").strip();

  private Version() {}
}
