package org.floppynet.draw;

import ij.gui.Roi;
import java.awt.Graphics2D;

/** One drawn thing in pixel coordinates, which can be a ROI, be painted, or be SVG. */
interface Mark {
  /** A standard ROI, since only those survive a TIFF. */
  Roi toRoi();

  void paint(Graphics2D graphics);

  void writeTo(SvgText svg);
}
