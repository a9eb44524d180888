package org.floppynet.operation.camera;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.PictureReview;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.picture.ComputedStack;
import org.floppynet.vision.camera.PlaneView;
import org.floppynet.vision.camera.Rectifier;

/**
 * Correct Perspective: a calibrated copy of a picture or stack, as seen straight from the front.
 */
@Internal
public final class CorrectPerspective implements Operation {
  private static final Option<Optional<Path>> BOARD =
      Option.path(
          "board",
          "Picture of a checkerboard",
          Option.Kind.FILE,
          "A checkerboard in the plane of the specimen's front face, taken with the same camera in the same place.");

  private static final Option<Double> SQUARE =
      Option.number(
          "square",
          "Side of a square (mm)",
          10,
          1e-6,
          1e6,
          "The side of the board's squares, as measured on the print.");

  private static final Option<Boolean> PRINT =
      Option.flag(
          "print_board",
          "Only make a board to print",
          false,
          "Draws a checkerboard with such squares, and corrects nothing.");

  @Override
  public Description describe() {
    return new Description(
            "rectify",
            "Correct Perspective",
            Description.Inputs.OPTIONAL_PICTURE,
            "Makes a calibrated copy of a picture or stack that is free of perspective, from a checkerboard or from the"
                + " four corners of a rectangle, clicked with the multi-point tool. A board corrects the lens too.")
        .options(
            BOARD,
            SQUARE,
            ClickedRectangle.CORNERS,
            ClickedRectangle.WIDTH,
            ClickedRectangle.HEIGHT,
            PRINT)
        .selectable(ClickedRectangle.CORNERS)
        .onlyIf(PRINT.is(false), BOARD)
        .onlyIf(PRINT.is(true).or(BOARD.isChanged()), SQUARE)
        .onlyIf(
            PRINT.is(false).and(BOARD.isChanged().negate()),
            ClickedRectangle.WIDTH,
            ClickedRectangle.HEIGHT,
            ClickedRectangle.CORNERS)
        .output("STEM.tif", "the corrected picture or stack, in mm")
        .output("STEM.corners.png", "the board with the corners that were found")
        .output(
            "STEM.board.svg, STEM.board.png",
            "with print_board: the board, the SVG at its true size")
        .output("summary: pixels_per_mm", "the scale of the corrected picture")
        .output(
            "summary: board_corners, board_misfit",
            "how many corners were found, and by how many pixels they miss the fit")
        .output(
            "summary: distortion",
            "the share by which the lens moves the picture's corners outwards; negative for a barrel");
  }

  @Override
  public List<String> certainFiles(Request request) {
    return Arrays.asList(request.options().get(PRINT) ? "board.svg" : "tif", "summary.csv");
  }

  @Override
  public Result run(Request request) {
    Result result = new Result();
    if (request.get(PRINT)) {
      PrintableBoard board = new PrintableBoard(request.get(SQUARE));
      return result
          .image("board", board.image())
          .file("board.svg", board::writeSvg)
          .say(
              "Print the board, glue it to something flat, and measure its squares. Its saved SVG has the true size.");
    }
    ImagePlus picture = request.source().picture();
    PictureReview.requireTrueFrames(picture);
    Rectifier rectifier = rectifier(picture, request, result);
    double scale = 1 / rectifier.pixelSize;
    return result
        .picture(corrected(picture, rectifier, request.progress().part(0.3, 1)))
        .summary("pixels_per_mm", scale)
        .say("Corrected the perspective, at " + Numbers.brief(scale) + " pixels per mm.");
  }

  private static Rectifier rectifier(ImagePlus picture, Request request, Result result) {
    Vec2 size = new Vec2(picture.getWidth(), picture.getHeight());
    Optional<Path> file = request.get(BOARD);
    if (file.isPresent()) {
      BoardView board =
          new BoardView(file.get(), request.get(SQUARE), picture, request.progress().part(0, 0.3));
      board.addTo(result);
      return new Rectifier(board.view, size, board.middle());
    }
    ClickedRectangle rectangle = new ClickedRectangle(picture, request);
    rectangle.review(result::warn);
    return new Rectifier(
        PlaneView.ofRectangle(rectangle.corners, rectangle.sides, size),
        size,
        rectangle.corners.stream().reduce(Vec2.ZERO, Vec2::plus).times(0.25));
  }

  private static ImageStack planes(ImagePlus picture, Rectifier rectifier, Progress progress) {
    ImageStack planes = picture.getStack();
    // The numbers of a palette cannot be interpolated.
    boolean indexed = picture.getType() == ImagePlus.COLOR_256;
    IntFunction<ImageProcessor> plane =
        n ->
            rectifier.apply(
                indexed ? planes.getProcessor(n).convertToRGB() : planes.getProcessor(n));
    if (planes.isVirtual() && planes.size() > 1) {
      return new ComputedStack(
          rectifier.width,
          rectifier.height,
          indexed ? 24 : picture.getBitDepth(),
          planes.size(),
          plane,
          planes::getSliceLabel);
    }
    ImageStack stack = new ImageStack(rectifier.width, rectifier.height);
    for (int n = 1; n <= planes.size(); n++) {
      progress.report((n - 1.0) / planes.size());
      stack.addSlice(planes.getSliceLabel(n), plane.apply(n));
    }
    return stack;
  }

  private static ImagePlus corrected(ImagePlus picture, Rectifier rectifier, Progress progress) {
    ImagePlus copy =
        new ImagePlus(
            picture.getTitle().replaceFirst("\\.[A-Za-z]\\w{1,3}$", "") + " corrected",
            planes(picture, rectifier, progress));
    copy.setDimensions(picture.getNChannels(), picture.getNSlices(), picture.getNFrames());
    copy.setOpenAsHyperStack(picture.getOpenAsHyperStack());
    Calibration calibration = picture.getCalibration().copy();
    calibration.pixelWidth = rectifier.pixelSize;
    calibration.pixelHeight = rectifier.pixelSize;
    calibration.xOrigin = 0;
    calibration.yOrigin = 0;
    calibration.setXUnit("mm");
    calibration.setYUnit("mm");
    copy.setCalibration(calibration);
    if (picture.isComposite()) {
      CompositeImage composite = new CompositeImage(copy, picture.getCompositeMode());
      composite.setLuts(picture.getLuts());
      return composite;
    }
    if (copy.getBitDepth() != 24) {
      copy.setLut(picture.getProcessor().getLut());
    }
    return copy;
  }
}
