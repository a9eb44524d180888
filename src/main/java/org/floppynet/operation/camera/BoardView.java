package org.floppynet.operation.camera;

import ij.ImagePlus;
import java.awt.Point;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Flattener;
import org.floppynet.draw.Palette;
import org.floppynet.geometry.Polygons;
import org.floppynet.geometry.Vec2;
import org.floppynet.io.PictureFiles;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.network.Placement;
import org.floppynet.operation.Result;
import org.floppynet.vision.camera.BoardCorners;
import org.floppynet.vision.camera.PlaneView;

/** The camera's view as a picture of a checkerboard shows it. */
final class BoardView {
  /** In pixels: with corners further off the fit, the board is not flat or not sharp. */
  private static final double POOR_FIT = 0.7;

  /** A smaller share of the picture leaves the lens unknown over most of it. */
  private static final double LEAST_COVER = 0.12;

  final PlaneView view;

  private final ImagePlus board;
  private final BoardCorners corners;
  private final double misfit;

  BoardView(Path file, double square, ImagePlus picture, Progress progress) {
    board = PictureFiles.open(file);
    if (board.getWidth() != picture.getWidth() || board.getHeight() != picture.getHeight()) {
      throw new InputException(
          "The board's picture is "
              + size(board)
              + " pixels, and "
              + picture.getTitle()
              + " is "
              + size(picture)
              + ". Take both with the same camera in the same place, and crop neither.");
    }
    corners =
        BoardCorners.in(board.getProcessor(), progress)
            .orElseThrow(
                () ->
                    new InputException(
                        "No checkerboard was found in "
                            + board.getTitle()
                            + ". It needs at least 5 x 5 sharp squares, each 12 pixels or more across."));
    view = PlaneView.ofBoard(corners, square, new Vec2(board.getWidth(), board.getHeight()));
    double[] misses = view.misses(corners, square);
    misfit = Math.sqrt(Vectors.dot(misses, misses) / misses.length);
  }

  private static String size(ImagePlus picture) {
    return picture.getWidth() + " x " + picture.getHeight();
  }

  Vec2 middle() {
    return corners.places.values().stream()
        .reduce(Vec2.ZERO, Vec2::plus)
        .times(1.0 / corners.places.size());
  }

  void addTo(Result result) {
    result
        .summary("board_corners", corners.places.size())
        .summary("board_misfit", misfit)
        .summary("distortion", view.distortion())
        .image("corners", marked());
    if (misfit > POOR_FIT) {
      result.warn(
          "The board's corners miss the fitted view by "
              + Numbers.brief(misfit)
              + " pixels. Glue the board to something flat, and take it again in focus.");
    }
    double cover =
        Math.abs(Polygons.area(Polygons.convexHull(new ArrayList<>(corners.places.values()))))
            / board.getWidth()
            / board.getHeight();
    if (cover < LEAST_COVER) {
      result.warn(
          "The board covers only "
              + Math.round(100 * cover)
              + "% of the picture, and the correction is a guess beyond it. Let it cover the specimen's place.");
    }
  }

  private ImagePlus marked() {
    NetworkBuilder builder = Network.builder(2);
    Map<Point, Integer> nodes = new HashMap<>();
    corners.places.forEach(
        (cell, place) ->
            nodes.put(cell, builder.addNode(cell.x + "," + cell.y, false, place.x, place.y)));
    for (Point cell : corners.places.keySet()) {
      for (Point next :
          new Point[] {new Point(cell.x + 1, cell.y), new Point(cell.x, cell.y + 1)}) {
        Integer from = nodes.get(cell);
        Integer to = nodes.get(next);
        if (from != null && to != null) {
          builder.addLink(from, to);
        }
      }
    }
    Network grid = builder.build();
    Figure figure =
        new Figure(
            "Corners found", board.getWidth(), board.getHeight(), Placement.onPixels(1, 1), grid);
    figure.nodes(grid, node -> Palette.VERMILION);
    figure
        .legend()
        .note(
            grid.nodeCount()
                + " corners, "
                + Numbers.brief(Math.rint(100 * misfit) / 100)
                + " px off the fit");
    return new ImagePlus("Corners in " + board.getTitle(), Flattener.flatten(board, 1, figure));
  }
}
