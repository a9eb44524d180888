package org.floppynet.imagej;

import ij.plugin.PlugIn;
import org.floppynet.operation.catalog.Operations;

/** Runs the operation whose title {@code plugins.config} passes. */
public final class MenuCommand implements PlugIn {
  @Override
  public void run(String title) {
    Failures.guard(title, () -> new Invocation(Operations.named(title)).run());
  }
}
