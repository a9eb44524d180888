package org.floppynet.vision.track.view;

import ij.process.FloatProcessor;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.vision.image.GreyImage;

/** Soft bright struts on a dark ground, drawn exactly, for the tests of single stages. */
public final class Struts {
  private Struts() {}

  public static GreyImage draw(int size, double width, List<Polyline> courses) {
    GreyImage picture = new GreyImage(size, size);
    for (int i = 0; i < picture.values.length; i++) {
      Vec2 centre = picture.centreOf(i);
      double distance = courses.stream().mapToDouble(c -> c.distanceTo(centre)).min().orElseThrow();
      picture.values[i] = (float) (20 + 100 / (1 + Math.exp(1.6 * (distance - width / 2))));
    }
    return picture;
  }

  /** The struts of a network, each point of which a map has moved. */
  public static GreyImage draw(int size, double width, Network network, UnaryOperator<Vec2> map) {
    return draw(
        size,
        width,
        IntStream.range(0, network.linkCount())
            .mapToObj(link -> network.course(link).divided(6).mapped(map))
            .toList());
  }

  /** A square grid of 5 by 5 nodes, 36 apart from (60, 60), that lacks a few links. */
  public static Network grid(int... missing) {
    NetworkBuilder grid = Network.builder(2);
    for (int node = 0; node < 25; node++) {
      int row = node / 5;
      grid.addNode(false, 60 + 36 * (node % 5), 60 + 36 * row);
      if (node % 5 > 0) {
        grid.addLink(node - 1, node);
      }
      if (row > 0) {
        grid.addLink(node - 5, node);
      }
    }
    return grid.build()
        .subnetwork(node -> true, link -> IntStream.of(missing).noneMatch(m -> m == link));
  }

  public static StrutAppearance appearance(GreyImage picture, Network network) {
    return new StrutAppearance(
        new FloatProcessor(picture.width, picture.height, picture.values), new Vec2(1, 1), network);
  }
}
