package org.floppynet.operation.camera;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.awt.Point;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.io.AtomicFiles;

/** A checkerboard to print, which fits both A4 and Letter paper. Lengths are in millimetres. */
final class PrintableBoard {
  private static final Vec2 ROOM = new Vec2(250, 170);
  private static final double MARGIN = 10;
  private static final int LEAST_SQUARES = 5;
  private static final int MOST_SQUARES = 60;
  private static final int PIXELS_PER_SQUARE = 60;

  private final double square;
  private final int columns;
  private final int rows;

  PrintableBoard(double square) {
    this.square = square;
    columns = (int) Numbers.clamp(ROOM.x / square, LEAST_SQUARES, MOST_SQUARES);
    rows = (int) Numbers.clamp(ROOM.y / square, LEAST_SQUARES, MOST_SQUARES);
  }

  private List<Point> darkSquares() {
    return IntStream.range(0, columns * rows)
        .mapToObj(k -> new Point(k % columns, k / columns))
        .filter(cell -> (cell.x + cell.y) % 2 == 0)
        .collect(Collectors.toList());
  }

  ImagePlus image() {
    int side = PIXELS_PER_SQUARE;
    int margin = (int) Math.round(Math.min(2, MARGIN / square) * side);
    ByteProcessor paper = new ByteProcessor(columns * side + 2 * margin, rows * side + 2 * margin);
    paper.set(255);
    paper.setValue(0);
    for (Point cell : darkSquares()) {
      paper.fillRect(margin + cell.x * side, margin + cell.y * side, side, side);
    }
    ImagePlus image = new ImagePlus("Checkerboard", paper);
    image.getCalibration().pixelWidth = square / side;
    image.getCalibration().pixelHeight = square / side;
    image.getCalibration().setUnit("mm");
    return image;
  }

  void writeSvg(Path file) {
    String width = Numbers.exact(columns * square + 2 * MARGIN);
    String height = Numbers.exact(rows * square + 2 * MARGIN);
    AtomicFiles.writeText(
        file,
        out -> {
          out.write(
              "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
                  + width
                  + "mm\" height=\""
                  + height);
          out.write("mm\" viewBox=\"0 0 " + width + " " + height + "\">\n");
          out.write(
              "<path transform=\"translate("
                  + MARGIN
                  + " "
                  + MARGIN
                  + ") scale("
                  + square
                  + ")\" d=\"");
          for (Point cell : darkSquares()) {
            out.write("M" + cell.x + " " + cell.y + "h1v1h-1z");
          }
          out.write("\"/>\n</svg>\n");
        });
  }
}
