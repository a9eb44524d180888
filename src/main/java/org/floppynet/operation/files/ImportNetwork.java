package org.floppynet.operation.files;

import ij.ImagePlus;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.io.LengthUnits;
import org.floppynet.io.NetworkFiles;
import org.floppynet.network.Network;
import org.floppynet.network.PixelScale;
import org.floppynet.network.Placement;
import org.floppynet.operation.Description;
import org.floppynet.operation.Description.Inputs;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Scales;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.kept.ViewKind;

/** Opens a network file as a new drawing, or lays it on the current picture. */
public final class ImportNetwork implements Operation {
  static final Option<Double> CUTOFF =
      Option.number(
          "cutoff",
          "PDB cutoff (angstroms)",
          NetworkFiles.USUAL_CUTOFF,
          1,
          100,
          "For a PDB or mmCIF file: C-alpha atoms within this distance are linked.");

  private static final Option<Optional<Path>> FILE =
      Option.path(
          "file",
          "Network file",
          Option.Kind.FILE,
          "NAME.nodes.csv (with NAME.links.csv beside it), NAME.graphml, NAME.pdb or NAME.cif.");
  private static final Option<Boolean> ONTO_PICTURE =
      Option.flag(
          "onto_picture",
          "Onto the current picture",
          false,
          "Lays the network on the current picture, in place of any that it carries.");

  @Override
  public Description describe() {
    return new Description(
            "",
            "Import Network",
            Inputs.OPTIONAL_PICTURE,
            "Opens a network from a CSV pair, GraphML or a protein's file, as a new drawing or on the"
                + " current picture.")
        .options(FILE, ONTO_PICTURE, CUTOFF)
        .onlyIf(options -> options.get(FILE).map(NetworkFiles::isProtein).orElse(true), CUTOFF)
        .moreOptions(StyleOptions.ALL);
  }

  @Override
  public Result run(Request request) {
    Path file =
        request
            .get(FILE)
            .orElseThrow(() -> new InputException("Choose the network file to import, as file."));
    List<String> warnings = new ArrayList<>();
    double cutoff = NetworkFiles.isProtein(file) ? request.get(CUTOFF) : NetworkFiles.USUAL_CUTOFF;
    Network network = NetworkFiles.read(file, cutoff, warnings::add);
    Specimen specimen =
        request.get(ONTO_PICTURE)
            ? onto(request.source().picture(), network, warnings)
            : Specimen.drawn(NetworkFiles.stem(file), network);
    Result result = Result.keepingData(specimen.warningOfSlips());
    warnings.forEach(result::warn);
    return result
        .show(specimen.figure("Network").plain(specimen.network()))
        .showing(ViewKind.NETWORK)
        .say("Imported " + network.nodeCount() + " nodes and " + network.linkCount() + " links.");
  }

  private static Specimen onto(ImagePlus picture, Network given, List<String> warnings) {
    if (given.dimension() != 2) {
      throw new InputException("A 3D network cannot lie on a picture. Switch off onto_picture.");
    }
    PixelScale scale = Scales.of(picture, warnings::add);
    Network network = inUnitOf(scale, given, warnings);
    Placement placement = scale.placement();
    long outside =
        IntStream.range(0, network.nodeCount())
            .filter(node -> isOutside(placement.toPixels(network.position(node)), picture))
            .count();
    String share = outside + " of " + network.nodeCount() + " nodes lie outside the picture.";
    if (2 * outside > network.nodeCount()) {
      throw new InputException(
          share + " Check the unit, and that the origin is the top-left corner with y down.");
    }
    if (outside > 0) {
      warnings.add(share);
    }
    return Specimen.on(picture, scale, network);
  }

  private static boolean isOutside(Point2D pixel, ImagePlus picture) {
    return Math.min(pixel.getX(), pixel.getY()) < 0
        || pixel.getX() > picture.getWidth()
        || pixel.getY() > picture.getHeight();
  }

  private static Network inUnitOf(PixelScale scale, Network network, List<String> warnings) {
    String unit = network.unit().matches("(?i)px|pixels?") ? Network.PIXEL : network.unit();
    if (unit.isEmpty() && !scale.unit().equals(Network.PIXEL)) {
      warnings.add(
          "The file names no unit, so its coordinates were taken to be in "
              + scale.unit()
              + ". If they are pixels, head their columns \"x (pixel)\" and \"y (pixel)\".");
    }
    if (unit.isEmpty() || unit.equals(scale.unit())) {
      return network.withUnit(scale.unit());
    }
    PixelScale conversion = unit.equals(Network.PIXEL) ? scale : conversion(unit, scale.unit());
    if (conversion.width() == 1 && conversion.height() == 1) {
      return network.withUnit(scale.unit());
    }
    Network bare = network.withoutResults();
    if (dataColumns(bare) < dataColumns(network)) {
      warnings.add("The file's further columns were left out, since they may be in " + unit + ".");
    }
    return conversion.toUnits(bare);
  }

  private static PixelScale conversion(String from, String to) {
    OptionalDouble given = LengthUnits.millimetres(from);
    OptionalDouble wanted = LengthUnits.millimetres(to);
    if (!given.isPresent() || !wanted.isPresent()) {
      throw new InputException(
          "The network's unit is "
              + from
              + ", and the picture's is "
              + to
              + ". Give the picture its scale with Analyze > Set Scale.");
    }
    double factor = given.getAsDouble() / wanted.getAsDouble();
    return new PixelScale(factor, factor, to);
  }

  private static int dataColumns(Network network) {
    return network.nodeData().columns().size() + network.linkData().columns().size();
  }
}
