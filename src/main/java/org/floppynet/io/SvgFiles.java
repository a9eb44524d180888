package org.floppynet.io;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.io.svg.NetworkSvg;
import org.floppynet.io.svg.StrutOutline;
import org.floppynet.io.svg.SvgPage;
import org.floppynet.network.Network;

/** Networks as SVG drawings of a stated size. One unit of the drawing is one millimetre. */
public final class SvgFiles {
  /** A square metre of links 10 mm long. Beyond it, the union takes minutes and gigabytes. */
  private static final int MAX_OUTLINE_LINKS = 20_000;

  /** In millimetres; laser drivers cut a line only if it is this thin. */
  private static final double HAIRLINE = 0.01;

  private SvgFiles() {}

  /**
   * Links, nodes and a scale bar, each in a group. A 3D network is seen along z.
   *
   * @param column the link or node data that give the colours; empty for none
   */
  public static void writeFigure(
      Network network,
      double millimetresPerUnit,
      String column,
      DoubleFunction<Color> colors,
      Path file) {
    requireLinks(network);
    AtomicFiles.writeText(file, new NetworkSvg(network, millimetresPerUnit, column, colors)::write);
  }

  /**
   * The edge of the material of a 2D network, as closed hairlines that never cross or double.
   *
   * @param strutWidth each link's width, in the network's unit; NaN takes the widths along its
   *     centre line
   */
  public static void writeOutline(
      Network network,
      double millimetresPerUnit,
      IntToDoubleFunction strutWidth,
      Progress progress,
      Path file) {
    requireLinks(network);
    if (network.dimension() != 2) {
      throw new InputException("A 3D network has no outline to cut. Export it as a figure.");
    }
    if (network.linkCount() > MAX_OUTLINE_LINKS) {
      throw new InputException(
          "An outline is limited to "
              + MAX_OUTLINE_LINKS
              + " links, and the network has "
              + network.linkCount()
              + ". Export a part of it, or a figure.");
    }
    List<List<Point2D>> loops = StrutOutline.loops(network, strutWidth, progress);
    double widest =
        IntStream.range(0, network.linkCount())
            .boxed()
            .flatMapToDouble(link -> Arrays.stream(StrutOutline.widths(network, link, strutWidth)))
            .max()
            .orElse(0);
    SvgPage page = new SvgPage(network, millimetresPerUnit, widest, 0);
    AtomicFiles.writeText(
        file,
        out -> {
          out.write(page.start());
          outline(loops, page, out);
          out.write(SvgPage.end());
        });
  }

  private static void requireLinks(Network network) {
    if (network.linkCount() == 0) {
      throw new InputException("The network has no links to draw. Export it as tables.");
    }
  }

  private static void outline(List<List<Point2D>> loops, SvgPage page, Writer out)
      throws IOException {
    // One even-odd path, so that a CAD program that extrudes it keeps the holes open.
    out.write("<path id='outline' fill='none' fill-rule='evenodd' stroke='#FF0000'");
    out.write(" stroke-width='" + HAIRLINE + "' d='\n");
    for (List<Point2D> loop : loops) {
      String last = "";
      for (Point2D point : loop) {
        String next = page.point(point.getX(), point.getY());
        if (!next.equals(last)) {
          out.write((last.isEmpty() ? "M" : " L") + next);
        }
        last = next;
      }
      out.write(" Z\n");
    }
    out.write("'/>\n");
  }
}
