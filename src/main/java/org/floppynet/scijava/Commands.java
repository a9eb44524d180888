package org.floppynet.scijava;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;

/** The commands. Each has the options of the command line as typed inputs of the same names. */
public final class Commands {
  private Commands() {}

  /** Extract Network. */
  @Plugin(type = Command.class, name = "floppynet.extract", headless = true)
  public static final class Extract extends OperationCommand {
    public Extract() {
      super("extract");
    }
  }

  /** Edit Network. */
  @Plugin(type = Command.class, name = "floppynet.edit", headless = true)
  public static final class Edit extends OperationCommand {
    public Edit() {
      super("edit");
    }
  }

  /** Set Fixed Nodes. */
  @Plugin(type = Command.class, name = "floppynet.fix", headless = true)
  public static final class Fix extends OperationCommand {
    public Fix() {
      super("fix");
    }
  }

  /** Floppy Modes. */
  @Plugin(type = Command.class, name = "floppynet.modes", headless = true)
  public static final class Modes extends OperationCommand {
    public Modes() {
      super("modes");
    }
  }

  /** Globality Map. */
  @Plugin(type = Command.class, name = "floppynet.globality", headless = true)
  public static final class Globality extends OperationCommand {
    public Globality() {
      super("globality");
    }
  }

  /** Predict Link Loads. */
  @Plugin(type = Command.class, name = "floppynet.loads", headless = true)
  public static final class Loads extends OperationCommand {
    public Loads() {
      super("loads");
    }
  }

  /** Measure Link Stretching. */
  @Plugin(type = Command.class, name = "floppynet.stretch", headless = true)
  public static final class Stretch extends OperationCommand {
    public Stretch() {
      super("stretch");
    }
  }

  /** Compare Loads with Stretching. */
  @Plugin(type = Command.class, name = "floppynet.compare", headless = true)
  public static final class Compare extends OperationCommand {
    public Compare() {
      super("compare");
    }
  }

  /** Simulate Network Deformation. */
  @Plugin(type = Command.class, name = "floppynet.simulate", headless = true)
  public static final class Simulate extends OperationCommand {
    public Simulate() {
      super("simulate");
    }
  }

  /** Rigidify Network. */
  @Plugin(type = Command.class, name = "floppynet.rigidify", headless = true)
  public static final class Rigidify extends OperationCommand {
    public Rigidify() {
      super("rigidify");
    }
  }

  /** Reach Target with Modes. */
  @Plugin(type = Command.class, name = "floppynet.reach", headless = true)
  public static final class Reach extends OperationCommand {
    public Reach() {
      super("reach");
    }
  }

  /** Generate Network. */
  @Plugin(type = Command.class, name = "floppynet.generate", headless = true)
  public static final class Generate extends OperationCommand {
    public Generate() {
      super("generate");
    }
  }

  /** Import Network. */
  @Plugin(type = Command.class, name = "floppynet.import", headless = true)
  public static final class Import extends OperationCommand {
    public Import() {
      super("Import Network");
    }
  }

  /** Export Network. */
  @Plugin(type = Command.class, name = "floppynet.export", headless = true)
  public static final class Export extends OperationCommand {
    public Export() {
      super("Export Network");
    }
  }

  /** Converts a network to other files. */
  @Plugin(type = Command.class, name = "floppynet.convert", headless = true)
  public static final class Convert extends OperationCommand {
    public Convert() {
      super("convert");
    }
  }

  /** Batch Analyze Networks. */
  @Plugin(type = Command.class, name = "floppynet.batch", headless = true)
  public static final class Batch extends OperationCommand {
    public Batch() {
      super("batch");
    }
  }
}
