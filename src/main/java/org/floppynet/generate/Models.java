package org.floppynet.generate;

import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;

/** The two small models of the paper's first figure. It gives their links but no coordinates. */
public final class Models {
  private Models() {}

  /**
   * A 2D arm with a fixed {@code shoulder}, an {@code elbow}, a {@code wrist}, {@code finger1} and
   * {@code finger2}. Its four modes are the whole arm, the forearm and each finger.
   */
  public static Network robotArm() {
    NetworkBuilder arm = Network.builder(2);
    int shoulder = arm.addNode("shoulder", true, 0, 2.2);
    int elbow = arm.addNode("elbow", false, 1.2, 0.6);
    int wrist = arm.addNode("wrist", false, 2.7, 1.0);
    arm.addLink(shoulder, elbow);
    arm.addLink(elbow, wrist);
    arm.addLink(wrist, arm.addNode("finger1", false, 3.18, 0.86));
    arm.addLink(wrist, arm.addNode("finger2", false, 3.0, 1.4));
    return arm.build();
  }

  /**
   * A 3D molecule, with z up and a fixed backbone of five atoms. A rigid group of three atoms turns
   * about the leftmost one (three modes), and a single atom swings at the bottom right (two modes).
   */
  public static Network molecule() {
    NetworkBuilder molecule = Network.builder(3);
    int[] backbone = new int[5];
    for (int i = 0; i < backbone.length; i++) {
      backbone[i] =
          molecule.addNode("backbone" + (i + 1), true, 1 + 1.25 * i, 0, -1 - 0.8 * (i % 2));
      if (i > 0) {
        molecule.addLink(backbone[i - 1], backbone[i]);
      }
    }
    int[] group = {
      molecule.addNode("left1", false, 1.1, 0.3, 0.05),
      molecule.addNode("left2", false, 0.15, -0.55, -0.6),
      molecule.addNode("left3", false, 0.35, 0.5, -1.7)
    };
    for (int i = 0; i < group.length; i++) {
      molecule.addLink(backbone[0], group[i]);
      molecule.addLink(group[i], group[(i + 1) % group.length]);
    }
    molecule.addLink(backbone[3], molecule.addNode("right", false, 5.0, 0.4, -2.9));
    return molecule.build();
  }
}
