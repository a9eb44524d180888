package org.floppynet.operation.catalog;

import java.util.ArrayList;
import java.util.List;
import org.floppynet.common.InputException;
import org.floppynet.operation.Operation;
import org.floppynet.operation.camera.CorrectPerspective;
import org.floppynet.operation.edit.EditNetwork;
import org.floppynet.operation.edit.SetFixedNodes;
import org.floppynet.operation.extract.ExtractNetwork;
import org.floppynet.operation.files.Batch;
import org.floppynet.operation.files.ExportNetwork;
import org.floppynet.operation.files.ImportNetwork;
import org.floppynet.operation.generate.GenerateNetwork;
import org.floppynet.operation.mechanics.Rigidify;
import org.floppynet.operation.mechanics.Simulate;
import org.floppynet.operation.modes.FindModes;
import org.floppynet.operation.modes.GlobalityMap;
import org.floppynet.operation.modes.PredictLoads;
import org.floppynet.operation.reach.ReachTarget;
import org.floppynet.operation.stretch.CompareLoads;
import org.floppynet.operation.stretch.MeasureStretching;

/** Every operation, in the order of the menu. */
public final class Operations {
  private Operations() {}

  public static List<Operation> all() {
    List<Operation> all = new ArrayList<>();
    // The network
    all.add(new ExtractNetwork());
    all.add(new EditNetwork());
    all.add(new SetFixedNodes());

    // Its modes
    all.add(new FindModes());
    all.add(new GlobalityMap());
    all.add(new PredictLoads());

    // Experiments
    all.add(new CorrectPerspective());
    all.add(new MeasureStretching());
    all.add(new CompareLoads());

    // Simulation
    all.add(new Simulate());
    all.add(new Rigidify());

    // The paper's models
    all.add(new ReachTarget());
    all.add(new GenerateNetwork());

    // Files
    Operation batch = new Batch(all);
    all.add(new ImportNetwork());
    all.add(new ExportNetwork());
    all.add(batch);

    return all;
  }

  /** The operation with this command or menu title. */
  public static Operation named(String name) {
    return all().stream()
        .filter(o -> name.equals(o.describe().command()) || name.equals(o.describe().title()))
        .findFirst()
        .orElseThrow(() -> new InputException("There is no command \"" + name + "\"."));
  }
}
