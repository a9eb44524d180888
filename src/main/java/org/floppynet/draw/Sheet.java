package org.floppynet.draw;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.floppynet.network.Network;
import org.floppynet.network.Placement;

/** A new picture for a network that has none: its links in pale grey, with room for a legend. */
public final class Sheet {
  private static final int LEAST_HEIGHT = 900;
  private static final int MOST_HEIGHT = 3600;
  private static final int PIXELS_PER_NODE = 16;
  private static final Color PALE = new Color(0xC8C8C8);

  private final Network network;
  private final int width;
  private final int height;
  private final Placement placement;

  /**
   * @param margin the free border, as a share of the sheet's height; 0.1 suits most figures
   */
  public Sheet(Network network, Placement.Projection projection, double margin) {
    double wanted = PIXELS_PER_NODE * Math.sqrt(network.nodeCount());
    this.network = network;
    height = (int) Math.max(LEAST_HEIGHT, Math.min(MOST_HEIGHT, wanted));
    width = height * 4 / 3;
    double inner = (1 - 2 * margin) * height;
    placement =
        Placement.fit(
            network,
            projection,
            new Rectangle2D.Double(margin * height, margin * height, inner, inner));
  }

  /** The width in pixels. */
  public int width() {
    return width;
  }

  /** The height in pixels. */
  public int height() {
    return height;
  }

  /** Paints a new 8-bit picture. */
  public ImagePlus paint(String title) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D graphics = Flattener.onWhite(image);
    paleLinks(network, placement).forEach(mark -> mark.paint(graphics));
    graphics.dispose();
    return new ImagePlus(title, new ByteProcessor(image));
  }

  /** Where the network lies on it. */
  public Placement placement() {
    return placement;
  }

  static List<Mark> paleLinks(Network network, Placement placement) {
    double link = network.medianLength() * placement.pixelsPerUnit();
    MarkLayer links = new MarkLayer(true);
    for (int l = 0; l < network.linkCount(); l++) {
      links.add(
          FigureItem.shape(FigureItem.line(placement.course(network, l))),
          PALE,
          link > 0 ? Math.min(3, link / 10) : 1);
    }
    return links.marks();
  }
}
