package org.floppynet.imagej;

import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.plugin.PlugIn;
import ij.plugin.frame.RoiManager;
import java.awt.GraphicsEnvironment;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.floppynet.common.InputException;
import org.floppynet.draw.LineRois;
import org.floppynet.imagej.window.FailureGuard;
import org.floppynet.network.Network;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Run;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.extract.Extracting;

/** Adds a network's nodes and links to the ROI Manager, after the ROIs that are there. */
public final class SendToRoiManager implements PlugIn, Operation {
  private static final String TITLE = "Send Network to ROI Manager";

  private enum Parts {
    BOTH,
    NODES,
    LINKS
  }

  private static final Option<Parts> PARTS =
      Option.choice(
          "parts",
          "Send",
          Parts.BOTH,
          "Nodes become points, and links become lines, segmented where they curve.");

  @Override
  public Description describe() {
    return new Description(
            "",
            TITLE,
            Description.Inputs.NETWORK,
            "Adds the nodes and then the links to the ROI Manager, in the order of the tables, to"
                + " measure the picture along them.")
        .options(PARTS)
        .moreOptions(Extracting.OPTIONS);
  }

  @Override
  public Result run(Request request) {
    if (GraphicsEnvironment.isHeadless()) {
      throw new InputException(
          "ImageJ has no ROI Manager without a display. Read the nodes with Ext functions instead.");
    }
    return Result.keepingData(Extracting.specimen(request)).say("Sent to the ROI Manager.");
  }

  @Override
  public void run(String unused) {
    FailureGuard.guard(TITLE, () -> send(new CommandInvocation(this).run()));
  }

  private static void send(Run run) {
    // In batch mode, getInstance gives the macro's hidden manager.
    RoiManager open = RoiManager.getInstance();
    RoiManager manager = open != null ? open : RoiManager.getRoiManager();
    Specimen specimen = run.result().specimen().orElseThrow(IllegalStateException::new);
    for (Roi roi : rois(specimen, run.request().get(PARTS))) {
      if (specimen.picture().getStackSize() > 1) {
        roi.setPosition(specimen.picture());
      }
      // With a number of -1 the ROI keeps its name, and nothing is recorded.
      manager.add(roi, -1);
    }
  }

  private static List<Roi> rois(Specimen specimen, Parts parts) {
    Network network = specimen.network();
    List<Roi> rois = new ArrayList<>();
    for (int node = 0; parts != Parts.LINKS && node < network.nodeCount(); node++) {
      Point2D at = pixel(specimen, node);
      rois.add(named(new PointRoi(at.getX(), at.getY()), "node " + network.id(node)));
    }
    for (int link = 0; parts != Parts.NODES && link < network.linkCount(); link++) {
      int a = network.source(link);
      int b = network.target(link);
      Roi line = LineRois.along(specimen.placement().course(network, link));
      rois.add(named(line, "link " + network.id(a) + "-" + network.id(b)));
    }
    return rois;
  }

  /** Points and lines count from a pixel's centre. */
  private static Point2D pixel(Specimen specimen, int node) {
    Point2D corner = specimen.placement().toPixels(specimen.network().position(node));
    return new Point2D.Double(corner.getX() - 0.5, corner.getY() - 0.5);
  }

  private static Roi named(Roi roi, String name) {
    roi.setName(name);
    return roi;
  }
}
