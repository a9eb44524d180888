package org.floppynet.vision.track;

import ij.process.ImageProcessor;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Progress;
import org.floppynet.common.Table;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Vec2;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.Springs;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.testing.scene.RandomNetworks;
import org.floppynet.testing.scene.Scene;
import org.floppynet.testing.scene.Score;
import org.floppynet.testing.scene.Style;
import org.floppynet.vision.extract.ExtractionSettings;
import org.floppynet.vision.extract.Extractor;
import org.floppynet.vision.track.view.NodePlaces;

/**
 * A synthetic specimen before and after a load.
 *
 * @param moved the true network in the after picture
 */
public record Experiment(Scene scene, Network moved) {
  /** Joints as stiff as those of struts this slender resist turning a little. */
  private static final double SLENDERNESS = 25;

  /** A fresh specimen about {@code across} links wide, in a picture with room for any turn. */
  public static Scene specimen(Style style, int across, long seed) {
    Scene tight = Scene.random(style, across, seed);
    int size = (int) (tight.height() * (tight.rim() ? 1.15 : 1.45));
    double[] places = tight.network().coordinates();
    for (int i = 0; i < places.length; i++) {
      places[i] += (size - (i % 2 == 0 ? tight.width() : tight.height())) / 2.0;
    }
    Network centred = tight.network().withCoordinates(places);
    return new Scene(centred, size, size, tight.strutWidth(), tight.rim(), style, seed);
  }

  /** Loads the specimen, then turns the camera about the middle of the picture and shifts it. */
  public static Experiment of(Scene scene, Load load, double degrees) {
    Network network = scene.network();
    Network loaded =
        Springs.PINNED
            .withCastJoints(network.medianLength() / SLENDERNESS)
            .withTolerance(1e-5)
            .solve(network, load, Progress.NONE)
            .deformed();
    Vec2 middle = new Vec2(scene.width() / 2.0, scene.height() / 2.0);
    Affine2 camera =
        Affine2.similarity(
            Vec2.polar(Math.toRadians(degrees)), middle, middle.plus(new Vec2(7.3, -4.6)));
    return new Experiment(
        scene, placed(network, node -> camera.apply(new Vec2(loaded.x(node), loaded.y(node)))));
  }

  /** A disc of 1,390 links in a 12-megapixel photo, stretched by 10%. */
  public static Experiment twelveMegapixels() {
    Network disc = RandomNetworks.disc(31, 1);
    Network placed = placed(disc, node -> new Vec2(2000, 1500).plus(80, disc.point(node)));
    return of(new Scene(placed, 4000, 3000, 14, true, Style.SILICONE, 1), Load.stretch(0.1), 12);
  }

  public static Load load(Load.Kind kind, double strain) {
    return switch (kind) {
      case SHEAR -> Load.shear(strain);
      case PULL -> Load.pull(strain);
      default -> Load.stretch(strain);
    };
  }

  /** A specimen in few pixels, for quick tests. */
  public static Scene small(Style style, long seed) {
    Scene large = specimen(style, 7, seed);
    double zoom = 480.0 / large.width();
    Network network = large.network();
    Network reduced =
        placed(network, node -> new Vec2(network.x(node), network.y(node)).times(zoom));
    return new Scene(reduced, 480, 480, zoom * large.strutWidth(), large.rim(), style, seed);
  }

  static Network placed(Network network, IntFunction<Vec2> place) {
    return network.withCoordinates(
        IntStream.range(0, network.nodeCount())
            .mapToObj(place)
            .flatMapToDouble(p -> DoubleStream.of(p.x, p.y))
            .toArray());
  }

  /** A link whose ends are well held by other links. */
  public static int innerLink(Network network) {
    return IntStream.range(0, network.linkCount())
        .filter(
            l ->
                IntStream.of(network.source(l), network.target(l))
                    .allMatch(n -> network.degree(n) >= 4 && !network.isFixed(n)))
        .findFirst()
        .orElseThrow();
  }

  /** The network with a share of one link cut out of its middle. */
  public static Network cut(Network network, int cut, double gap) {
    NetworkBuilder pieces = Network.builder(2);
    Vec2[] nodes = NodePlaces.of(network);
    for (int node = 0; node < nodes.length; node++) {
      pieces.addNode(network.id(node), network.isFixed(node), network.position(node));
    }
    for (int link = 0; link < network.linkCount(); link++) {
      if (link != cut) {
        pieces.addLink(network.source(link), network.target(link));
      }
    }
    for (int end : new int[] {network.source(cut), network.target(cut)}) {
      Vec2 tip =
          nodes[end].plus((1 - gap) / 2, nodes[network.otherEnd(cut, end)].minus(nodes[end]));
      pieces.addLink(end, pieces.addNode("tip" + end, false, tip.x, tip.y));
    }
    return pieces.build();
  }

  public ImageProcessor before() {
    return scene.photograph();
  }

  public ImageProcessor after() {
    return scene.photograph(moved, 1);
  }

  public double strain(int link) {
    return moved.length(link) / scene.network().length(link) - 1;
  }

  /** The network before, with each link's true strain. */
  public Network truth() {
    return scene
        .network()
        .withLinkData(Table.of(Column.numbers("strain", moved.linkCount(), this::strain)));
  }

  /** Extracts the network from the before picture and follows it into the after picture. */
  public Tracking track() {
    return track(before(), after());
  }

  /** The same for any two pictures. */
  public static Tracking track(ImageProcessor before, ImageProcessor after) {
    Network found = Extractor.extract(before, ExtractionSettings.DEFAULT, Progress.NONE).network();
    return new Tracker(Photo.inPixels(before), found, Progress.NONE)
        .follow(Photo.inPixels(after), Progress.NONE);
  }

  /** The share of the scored strains that lie within twice their uncertainty of the truth. */
  public static double coverage(Network truth, Tracking tracking) {
    Network found = tracking.network();
    int[] match = Score.matches(truth, found);
    return IntStream.range(0, found.linkCount())
        .filter(link -> tracking.status(link).hasNumber())
        .mapToDouble(
            link -> {
              int a = match[found.source(link)];
              int b = match[found.target(link)];
              int real = a < 0 || b < 0 ? -1 : truth.linkBetween(a, b);
              return real < 0
                  ? Double.NaN
                  : (tracking.strain(link) - truth.linkData().get("strain").number(real))
                      / tracking.uncertainty(link);
            })
        .filter(errors -> !Double.isNaN(errors))
        .map(errors -> Math.abs(errors) <= 2 ? 1 : 0)
        .average()
        .orElse(Double.NaN);
  }
}
