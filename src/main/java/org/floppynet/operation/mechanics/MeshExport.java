package org.floppynet.operation.mechanics;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.io.mesh.InpWriter;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.solid.MeshLoad;
import org.floppynet.mechanics.solid.SolidMesh;
import org.floppynet.network.Network;
import org.floppynet.operation.Option;
import org.floppynet.operation.Request;

/**
 * Makes the input file with which other finite-element programs repeat a simulation of the solid.
 */
@Internal
public final class MeshExport {
  /** All that {@link #writer} reads. */
  public static final List<Option<?>> OPTIONS =
      Collections.unmodifiableList(
          Arrays.<Option<?>>asList(
              SheetMaterial.THICKNESS,
              SheetMaterial.YOUNG,
              SheetMaterial.POISSON,
              LoadOptions.LOADING,
              LoadOptions.STRAIN,
              LoadOptions.FORCES,
              LoadOptions.AXIS,
              LoadOptions.BEAM_WIDTH));

  private MeshExport() {}

  /** Meshes now, so that the writer only writes. */
  public static Consumer<Path> writer(Network network, Request request, Consumer<String> warn) {
    SheetMaterial material = SheetMaterial.of(network, request);
    if (!material.isReal()) {
      warn.accept(
          "The file has 1 for what is not known. For newtons, give " + material.lacking() + ".");
    }
    Load load =
        SolidSimulation.onUnitSheet(LoadOptions.load(network, true, request, warn), material);
    SolidMesh mesh =
        SolidSimulation.model(network, request, warn).mesh(network, load, request.progress());
    InpWriter writer = new InpWriter(mesh, new MeshLoad(mesh, load), material.millimetres());
    double poisson = request.get(SheetMaterial.POISSON);
    double thinning = writer.thinning(material.thickness());
    if (thinning > 1) {
      warn.accept(
          "To keep CalculiX in plane stress, the file's sheet is "
              + Numbers.brief(thinning)
              + " times as thin and as stiff. Its forces and strains are true; divide its stresses by that.");
    }
    return file -> writer.write(material.young(), poisson, material.thickness(), file);
  }
}
