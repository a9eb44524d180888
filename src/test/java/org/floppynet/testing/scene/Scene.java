package org.floppynet.testing.scene;

import ij.process.ImageProcessor;
import java.util.SplittableRandom;
import org.floppynet.network.Network;

/**
 * A known network and how it is photographed.
 *
 * @param network the truth, in pixels
 * @param rim whether a round rim runs through the fixed nodes
 * @param seed decides light, blur, noise and dust
 */
public record Scene(
    Network network,
    int width,
    int height,
    double strutWidth,
    boolean rim,
    Style style,
    long seed) {

  /** A fresh scene of about 100 nodes, whose scale, strut width, light and noise vary by seed. */
  public static Scene random(Style style, long seed) {
    return random(style, 10, seed);
  }

  /** A fresh scene about {@code across} links wide, with room to stretch it by 15%. */
  public static Scene random(Style style, int across, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean thin = style == Style.FLUORESCENCE;
    boolean rim = style == Style.SILICONE;
    double strut = thin ? random.nextDouble(2.6, 4.5) : random.nextDouble(8, 20);
    double slenderness =
        thin ? random.nextDouble(11, 16) : rim ? random.nextDouble(5, 7) : random.nextDouble(6, 9);
    double spacing = strut * slenderness;
    int height = (int) (1.3 * across * spacing);
    int width = (int) (height * random.nextDouble(1.05, 1.3));
    Network network =
        rim
            ? RandomNetworks.disc(across, seed)
            : RandomNetworks.sheet(across, style == Style.ACRYLIC ? 0 : 0.2, seed);
    double[] placed = network.coordinates();
    for (int i = 0; i < placed.length; i++) {
      placed[i] = placed[i] * spacing + (i % 2 == 0 ? width : height) / 2.0;
    }
    Network truth = network.withCoordinates(placed).withUnit(Network.PIXEL);
    return new Scene(truth, width, height, strut, rim, style, seed);
  }

  public ImageProcessor photograph() {
    return photograph(network, 0);
  }

  /** The same specimen with its nodes moved. Each shot has its own noise. */
  public ImageProcessor photograph(Network moved, int shot) {
    return new Renderer(this, shot).render(moved);
  }
}
