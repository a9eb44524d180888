package org.floppynet.draw;

import ij.gui.Roi;
import java.awt.Graphics2D;

/** One drawn thing in pixel coordinates, which can be a ROI or be painted at any scale. */
interface Mark {
  /** A standard ROI, since only those survive a TIFF. */
  Roi toRoi();

  void paint(Graphics2D graphics);
}
