package org.floppynet.operation.files;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.draw.ColorScale;
import org.floppynet.draw.Figure;
import org.floppynet.io.AtomicFiles;
import org.floppynet.io.LengthUnits;
import org.floppynet.io.SvgFiles;
import org.floppynet.io.mesh.SolidFiles;
import org.floppynet.mechanics.StrutWidths;
import org.floppynet.mechanics.solid.MaterialShape;
import org.floppynet.mechanics.solid.TriangleMesh;
import org.floppynet.network.Network;
import org.floppynet.operation.Option;
import org.floppynet.operation.PlacedFigure;
import org.floppynet.operation.Request;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.extract.Extracting;
import org.floppynet.operation.kept.KeptResults;
import org.floppynet.operation.kept.ViewKind;
import org.floppynet.operation.mechanics.SheetMaterial;
import org.floppynet.operation.show.ShowResult;

/** Turns the user's choices of size, strut width and colour into writers of SVG and STL. */
final class SvgExport {
  static final Option<Double> SIZE =
      Option.autoNumber(
          "size",
          "SVG or STL size (mm)",
          0.001,
          1e5,
          "The network's longer side in the SVG or STL, between node centres. auto is true scale, or 150"
              + " mm if the network has no real unit.");
  static final Option<Double> STRUT =
      Option.autoNumber(
          "strut",
          "Outline's strut width (mm)",
          1e-4,
          1e4,
          "auto takes the widths that were measured along each link, or else a tenth of the median link.");
  static final Option<String> COLOR =
      Option.text(
          "color",
          "Colour the figure by",
          "",
          "A column of the links or nodes, such as strain, load_score or globality. If empty, the figure is the result that the picture shows.");

  private static final double PAGE_MILLIMETRES = 150;
  private static final double USUAL_SLENDERNESS = 10;

  private final Network network;
  private final Request request;
  private final double millimetresPerUnit;

  SvgExport(Network network, Request request, Consumer<String> warn) {
    this.network = network;
    this.request = request;
    double side = Math.max(network.max(0) - network.min(0), network.max(1) - network.min(1));
    if (side == 0) {
      throw new InputException("All nodes lie on one point of the page. Export them as tables.");
    }
    double size = request.get(SIZE);
    OptionalDouble unit = LengthUnits.millimetres(network.unit());
    millimetresPerUnit = Double.isNaN(size) ? unit.orElse(PAGE_MILLIMETRES / side) : size / side;
    if (Double.isNaN(size) && !unit.isPresent()) {
      warn.accept(
          "The network has no real unit, so its longer side is drawn 150 mm long. For true scale,"
              + " give size, or use Analyze > Set Scale.");
    } else if (Double.isNaN(size) && side * millimetresPerUnit < 1) {
      warn.accept("At true scale the drawing is under a millimetre wide. Give size to enlarge it.");
    }
  }

  String dimensions() {
    return Numbers.brief(millimetresPerUnit * (network.max(0) - network.min(0)))
        + " x "
        + Numbers.brief(millimetresPerUnit * (network.max(1) - network.min(1)))
        + " mm";
  }

  /** The result that the picture shows, unless a column is named. */
  Consumer<Path> figure(Specimen specimen) {
    String name = request.get(COLOR).trim();
    boolean styled = StyleOptions.areGiven(request.options());
    boolean showsResult =
        request.source().isPicture()
            && !specimen.isExtracted()
            && !request.options().isChanged(Extracting.BOUNDARY)
            && KeptResults.in(specimen.picture())
                .shown()
                .filter(kind -> kind != ViewKind.NETWORK)
                .isPresent();
    if (name.isEmpty() && (showsResult || styled)) {
      Figure shown =
          showsResult
              ? ShowResult.figureOnScreen(specimen)
              : specimen.figure("Network").plain(network);
      Figure figure = styled ? shown.styled(StyleOptions.of(request)) : shown;
      StyleOptions.noteUse(request, Collections.singletonList(figure));
      double millimetres = millimetresPerUnit / specimen.placement().pixelsPerUnit();
      return file ->
          AtomicFiles.writeText(
              file, out -> out.write(PlacedFigure.on(specimen, figure).toSvg().text(millimetres)));
    }
    ColorScale colors = name.isEmpty() ? ColorScale.sequential(0, 1) : colors(name);
    return file -> SvgFiles.writeFigure(network, millimetresPerUnit, name, colors::color, file);
  }

  Consumer<Path> outline() {
    IntToDoubleFunction widths = widths();
    return file ->
        SvgFiles.writeOutline(network, millimetresPerUnit, widths, request.progress(), file);
  }

  /** The picture's outline if there is one and no strut width is given, or else the struts. */
  Consumer<Path> solid(Consumer<String> warn) {
    double given = request.get(STRUT) / millimetresPerUnit;
    boolean known = StrutWidths.areKnown(network) || !network.materialOutline().isEmpty();
    double width = given > 0 ? given : known ? 0 : network.medianLength() / USUAL_SLENDERNESS;
    TriangleMesh mesh =
        MaterialShape.of(network, width, request.progress().part(0, 0.3))
            .triangles(request.progress().part(0.3, 1));
    double asked = request.get(SheetMaterial.THICKNESS);
    double thickness =
        asked > 0 ? asked : millimetresPerUnit * Numbers.median(StrutWidths.of(network, width));
    if (Double.isNaN(asked)) {
      warn.accept(
          "The sheet is as thick as a strut is wide, "
              + Numbers.brief(thickness)
              + " mm. Give thickness for another.");
    }
    return file -> SolidFiles.writeStl(mesh, millimetresPerUnit, thickness, file);
  }

  private ColorScale colors(String name) {
    List<Column> numeric =
        Stream.of(network.linkTable(), network.nodeTable())
            .flatMap(table -> table.columns().stream())
            .filter(column -> Arrays.stream(column.toArray()).anyMatch(Double::isFinite))
            .collect(toList());
    double[] values =
        numeric.stream()
            .filter(column -> column.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "There are no numbers called \""
                            + name
                            + "\" to colour by. Choose from: "
                            + numeric.stream().map(Column::name).collect(joining(", "))
                            + "."))
            .toArray();
    double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
    double low = Numbers.quantile(finite, 0);
    return low < 0
        ? ColorScale.centredOnZero(finite)
        : ColorScale.sequential(low, Numbers.quantile(finite, 1));
  }

  private IntToDoubleFunction widths() {
    double given = request.get(STRUT) / millimetresPerUnit;
    if (!Double.isNaN(given)) {
      return link -> given;
    }
    Column column =
        network
            .linkData()
            .find(Network.WIDTH)
            .orElseGet(() -> Column.numbers(Network.WIDTH, network.linkCount(), l -> Double.NaN));
    double[] measured =
        IntStream.range(0, column.size()).mapToDouble(column::number).filter(w -> w > 0).toArray();
    double usual =
        measured.length > 0 ? Numbers.median(measured) : network.medianLength() / USUAL_SLENDERNESS;
    return link ->
        hasWidthsAlong(link) ? Double.NaN : column.number(link) > 0 ? column.number(link) : usual;
  }

  private boolean hasWidthsAlong(int link) {
    return network
        .centreLine(link)
        .filter(line -> IntStream.range(0, line.shape().size()).allMatch(k -> line.width(k) > 0))
        .isPresent();
  }
}
