package org.floppynet.operation.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Scanner;
import java.util.regex.Pattern;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.operation.Operation;
import org.floppynet.operation.files.Batch;
import org.floppynet.operation.files.ExportNetwork;

/** Every operation that {@code plugins.config} names, in the order of the menu. */
public final class Operations {
  /** A menu line's argument that is a class, such as "modes.FindModes". */
  private static final Pattern CLASS_ARGUMENT = Pattern.compile("\\(\"([a-z.]+\\.[A-Z]\\w+)\"\\)");

  private static final String PACKAGE = "org.floppynet.operation.";
  private static final List<String> CLASSES = readMenu();

  private Operations() {}

  /** A new list of the operations. A batch runs those that stand before it. */
  public static List<Operation> all() {
    List<Operation> all = new ArrayList<>();
    for (String name : CLASSES) {
      all.add(create(PACKAGE + name, all));
    }
    return all;
  }

  /**
   * The operation with this command or menu title, or with this argument in the menu.
   *
   * @throws InputException if there is none
   */
  public static Operation named(String name) {
    if (CLASSES.contains(name)) {
      return all().get(CLASSES.indexOf(name));
    }
    return all().stream()
        .filter(o -> name.equals(o.describe().command()) || name.equals(o.describe().title()))
        .findFirst()
        .orElseThrow(() -> new InputException("There is no command \"" + name + "\"."));
  }

  /**
   * The operation with this name on the command line. It makes none that come later in the menu.
   */
  @Internal
  public static Optional<Operation> withCommand(String command) {
    List<Operation> earlier = new ArrayList<>();
    for (int k = 0; k < CLASSES.size() && !command.isEmpty(); k++) {
      earlier.add(create(PACKAGE + CLASSES.get(k), earlier));
      if (earlier.get(k).describe().command().equals(command)) {
        return Optional.of(earlier.get(k));
      }
    }
    return Optional.empty();
  }

  private static Operation create(String className, List<Operation> earlier) {
    if (className.equals(Batch.class.getName())) {
      List<Operation> analyses = new ArrayList<>(earlier);
      analyses.removeIf(ExportNetwork.class::isInstance);
      return new Batch(analyses);
    }
    try {
      return Class.forName(className).asSubclass(Operation.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("plugins.config names no operation in " + className, e);
    }
  }

  /** The file is found from this class, since in Fiji many jars have one of its name. */
  private static List<String> readMenu() {
    URL here = Operations.class.getResource("Operations.class");
    List<String> classes = new ArrayList<>();
    try (InputStream in = new URL(here, "../../../../plugins.config").openStream();
        Scanner menu = new Scanner(in, "UTF-8")) {
      while (menu.findWithinHorizon(CLASS_ARGUMENT, 0) != null) {
        classes.add(menu.match().group(1));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return classes;
  }
}
