package org.floppynet.imagej;

import ij.plugin.PlugIn;
import org.floppynet.imagej.window.FailureGuard;
import org.floppynet.operation.Operation;
import org.floppynet.operation.catalog.Operations;

/** Runs the operation that {@code plugins.config} names. */
public final class MenuCommand implements PlugIn {
  @Override
  public void run(String name) {

    Operation operation = Operations.named(name);
    FailureGuard.guard(operation.describe().title(), () -> new CommandInvocation(operation).run());
  }
}
