package org.floppynet.draw;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import org.floppynet.common.Internal;
import org.floppynet.network.Network;

/** A figure as an SVG drawing, with the groups picture, figure and legend. */
@Internal
public final class FigureSvg {
  /** In millimetres: two columns of a journal. */
  private static final double PAGE_WIDTH = 170;

  private final Figure figure;
  private final FigurePage page;
  private final Consumer<SvgText> ground;

  private FigureSvg(Figure figure, FigurePage page, Consumer<SvgText> ground) {
    this.figure = figure;
    this.page = page;
    this.ground = ground;
  }

  /** Over a slice of its picture, which is held as a JPEG whose longer side is at most this. */
  public static FigureSvg onPicture(Figure figure, ImagePlus picture, int slice, int mostSide) {
    int side = Math.min(mostSide, Math.max(picture.getWidth(), picture.getHeight()));
    ImageProcessor background = Flattener.background(picture, slice, side);
    return new FigureSvg(
        figure,
        Flattener.page(background, figure),
        svg -> {
          svg.append("<g id='picture'>")
              .image(DataAddresses.jpeg(background.getBufferedImage()), frame(figure));
          svg.append("</g>\n");
        });
  }

  /** Over the pale links of a network, as on a {@link Sheet}, with no pixels. */
  public static FigureSvg onSheet(Figure figure, Network network) {
    return new FigureSvg(
        figure,
        FigurePage.forSaving(figure, box -> true),
        svg -> svg.group("picture", Sheet.paleLinks(network, figure.placement)));
  }

  private static Rectangle2D frame(Figure figure) {
    return new Rectangle2D.Double(0, 0, figure.width, figure.height);
  }

  /** As wide as a page. */
  public String text() {
    return text(PAGE_WIDTH / page.bounds().getWidth());
  }

  /** With each of the picture's pixels this many millimetres wide. */
  public String text(double millimetresPerPixel) {
    SvgText svg =
        new SvgText(
            page.bounds().getWidth(),
            page.bounds().getHeight(),
            millimetresPerPixel,
            figure.title());
    ground.accept(svg);
    List<Mark> marks = FigureMarks.of(figure, FigureMarks.Detail.DRAWING);
    marks.addAll(FigureMarks.doubts(figure));
    svg.clippedGroup("figure", frame(figure), marks);
    svg.group("legend", page.marks());
    return svg.finish();
  }
}
