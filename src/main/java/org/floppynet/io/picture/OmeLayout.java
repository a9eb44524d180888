package org.floppynet.io.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.floppynet.io.input.DecimalParser;
import org.floppynet.io.input.UnitSizes;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What an OME-TIFF's XML says of the first series that lies in this file: its planes, pixel size
 * and times. Planes in other files are left out, so that a file for each time is read as one frame.
 */
final class OmeLayout {
  private static final Pattern XML =
      Pattern.compile("<((?:\\w+:)?OME)[\\s>].*</\\1>", Pattern.DOTALL);
  private static final String MICROMETRE = "\u00B5m";

  final PageLayout layout;

  private final Element pixels;
  private final List<Integer> frames;
  private final List<String> warnings = new ArrayList<>();

  /** The page of each plane that is here, by its channel, slice and frame. */
  private OmeLayout(Element pixels, Map<List<Integer>, Integer> pages, int otherSeries)
      throws IOException {
    this.pixels = pixels;
    List<Integer> channels = values(pages, 0);
    List<Integer> slices = values(pages, 1);
    frames = new ArrayList<>();
    IntStream.Builder order = IntStream.builder();
    for (int frame : values(pages, 2)) {
      int[] ofFrame =
          slices.stream()
              .flatMap(
                  slice -> channels.stream().map(channel -> Arrays.asList(channel, slice, frame)))
              .mapToInt(place -> pages.getOrDefault(place, -1))
              .toArray();
      if (Arrays.stream(ofFrame).allMatch(page -> page >= 0)) {
        frames.add(frame);
        Arrays.stream(ofFrame).forEach(order);
      }
    }
    if (frames.isEmpty()) {
      throw new IOException("No time has all its planes");
    }
    layout = new PageLayout(channels.size(), slices.size(), order.build().toArray());
    int[] sizes = sizes(pixels);
    long described = (long) sizes[0] * sizes[1] * sizes[2];
    if (layout.count() < described) {
      warnings.add(
          "Only "
              + layout.count()
              + " of its series' "
              + described
              + " planes are read; the others are missing or in other files. Bio-Formats can join them.");
    }
    if (otherSeries > 0) {
      warnings.add(
          "It holds "
              + (otherSeries + 1)
              + " series, and only the first is read. Open another with Bio-Formats.");
    }
  }

  private static List<Integer> values(Map<List<Integer>, Integer> pages, int axis) {
    return pages.keySet().stream()
        .map(place -> place.get(axis))
        .distinct()
        .sorted()
        .collect(toList());
  }

  static Optional<OmeLayout> of(Path file, List<TiffDirectory> directories) throws IOException {
    String description = directories.get(0).description();
    Matcher xml = XML.matcher(new String(description.getBytes(ISO_8859_1), UTF_8));
    if (!description.contains("OME") || !xml.find()) {
      return Optional.empty();
    }
    Element root = parse(xml.group());
    List<Element> series = new ArrayList<>();
    List<Map<List<Integer>, Integer>> pages = new ArrayList<>();
    for (Element pixels : elements(root, "Pixels")) {
      Map<List<Integer>, Integer> own =
          pages(pixels, file, root.getAttribute("UUID"), directories.size());
      if (!own.isEmpty()) {
        series.add(pixels);
        pages.add(own);
      }
    }
    return series.isEmpty()
        ? Optional.empty()
        : Optional.of(new OmeLayout(series.get(0), pages.get(0), series.size() - 1));
  }

  /** The text starts at the root, so it declares no entity that could pull in a file. */
  private static Element parse(String xml) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setNamespaceAware(true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new InputSource(new StringReader(xml))).getDocumentElement();
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(e);
    }
  }

  /** SizeC counts the samples of a colour page, which are one plane here. */
  private static int[] sizes(Element pixels) {
    int samples =
        elements(pixels, "Channel").stream()
            .mapToInt(c -> whole(c, "SamplesPerPixel", 1))
            .max()
            .orElse(1);
    return new int[] {
      Math.max(1, whole(pixels, "SizeC", 1) / samples),
      whole(pixels, "SizeZ", 1),
      whole(pixels, "SizeT", 1)
    };
  }

  private static Map<List<Integer>, Integer> pages(
      Element pixels, Path file, String uuid, int pageCount) {
    int[] sizes = sizes(pixels);
    String order = pixels.getAttribute("DimensionOrder");
    Map<List<Integer>, Integer> pages = new HashMap<>();
    List<Element> runs = elements(pixels, "TiffData");
    // A file that was renamed no longer finds itself by name.
    boolean oneFile =
        elements(pixels, "UUID").stream().map(Element::getTextContent).distinct().count() < 2
            && uuid.isEmpty();
    for (Element run : runs) {
      boolean here =
          oneFile
              || elements(run, "UUID").stream()
                  .allMatch(
                      id ->
                          id.getTextContent().trim().equals(uuid)
                              || id.getAttribute("FileName")
                                  .equals(String.valueOf(file.getFileName())));
      int page = whole(run, "IFD", 0);
      int count = whole(run, "PlaneCount", run.hasAttribute("IFD") ? 1 : pageCount);
      int[] first = {whole(run, "FirstC", 0), whole(run, "FirstZ", 0), whole(run, "FirstT", 0)};
      for (int k = 0; here && k < Math.min(count, pageCount - page); k++) {
        int[] place = PageLayout.place(PageLayout.plane(first, order, sizes) + k, order, sizes);
        pages.putIfAbsent(Arrays.asList(place[0], place[1], place[2]), page + k);
      }
    }
    return pages;
  }

  /** Gives the picture its scale, its times and the warnings. */
  void describe(ImagePlus picture) {
    Calibration calibration = new Calibration();
    double width = length("X");
    if (width > 0) {
      calibration.pixelWidth = width;
      calibration.pixelHeight = length("Y") > 0 ? length("Y") : width;
      calibration.pixelDepth = length("Z") > 0 ? length("Z") : 1;
      calibration.setUnit(unit("X"));
    }
    picture.setCalibration(calibration);
    Map<Integer, Double> taken = new HashMap<>();
    for (Element plane : elements(pixels, "Plane")) {
      taken.merge(whole(plane, "TheT", 0), seconds(plane, "DeltaT"), Math::min);
    }
    double interval = seconds(pixels, "TimeIncrement");
    FrameTimes.set(picture, frames.stream().mapToDouble(frame -> frame * interval).toArray());
    FrameTimes.set(
        picture,
        frames.stream().mapToDouble(frame -> taken.getOrDefault(frame, Double.NaN)).toArray());
    warnings.forEach(warning -> PictureReader.warn(picture, warning));
  }

  private String unit(String axis) {
    String unit = pixels.getAttribute("PhysicalSize" + axis + "Unit");
    return unit.isEmpty() ? MICROMETRE : unit;
  }

  /** A pixel's size in the unit of its width; NaN if it is not given. */
  private double length(String axis) {
    double size = DecimalParser.parse(pixels.getAttribute("PhysicalSize" + axis));
    return unit(axis).equals(unit("X"))
        ? size
        : size * UnitSizes.millimetres(unit(axis)) / UnitSizes.millimetres(unit("X"));
  }

  private static double seconds(Element element, String attribute) {
    String unit = element.getAttribute(attribute + "Unit");
    return DecimalParser.parse(element.getAttribute(attribute))
        * (unit.isEmpty() ? 1 : FrameTimes.seconds(unit));
  }

  private static int whole(Element element, String attribute, int absent) {
    return element.hasAttribute(attribute)
        ? Integer.parseInt(element.getAttribute(attribute))
        : absent;
  }

  private static List<Element> elements(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagNameNS("*", name);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(k -> (Element) nodes.item(k))
        .collect(toList());
  }
}
