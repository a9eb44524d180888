package org.floppynet.vision.track.register;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.numeric.PlanarLeastSquares;
import org.floppynet.vision.track.view.GripPair;

/**
 * The specimen as rods on its centre lines, hinged at the nodes. Exact for pinned bars and fibres,
 * and supple enough to find struts that have buckled.
 *
 * <p>The vertices are the nodes, then each link's inner points, then one for each pad: a short arm
 * at a node, which carries what is there besides links, such as a rim or the face of a grip.
 */
final class RodBody implements DeformableBody {
  /** The usual strain of a link, and by how much that of two neighbouring pieces differs. */
  private static final double STRAIN_SPREAD = 0.4;

  private static final double UNEVENNESS = 0.002;

  /**
   * More for each radian of bending, since a curve that straightens shortens its pieces unevenly.
   */
  private static final double SUPPLE_UNEVENNESS = 0.02;

  /** In radians: how far a joint's angles open, and how far a supple rod turns along its length. */
  private static final double HINGING = 0.8;

  static final double SUPPLE = 0.7;

  /** How much the strains of two links in line may differ, and how much more at a right angle. */
  private static final double STRAIGHT_SPREAD = 0.004;

  private static final double CORNER_SPREAD = 0.1;

  /** A node that is this many widths from where its grip would have it has gone astray. */
  private static final double OUT_OF_LINE = 0.2;

  private static final int MOST_PARTNERS = 20;

  private final RestShape shape;
  private final Network network;
  private final double[] rest;

  /** For each link its vertices from source to target, and the group of its first piece. */
  private final int[][] chains;

  private final int[] firstPiece;

  /** For each node the group of its pad, or -1. */
  private final int[] pads;

  /** Pieces and pads as two vertices, then the angles between them as three. */
  private final List<int[]> groups = new ArrayList<>();

  /** The fixed nodes of each grip. */
  private final List<int[]> rows;

  private final int[] firstBend;
  private final int firstHinge;

  /** How far each link is expected to turn along its length. */
  private final double[] suppleness;

  RodBody(RestShape shape, IntPredicate hasPad) {
    this.shape = shape;
    network = shape.network;
    List<Vec2> vertices = new ArrayList<>();
    IntStream.range(0, network.nodeCount()).forEach(node -> vertices.add(network.point(node)));
    chains = new int[network.linkCount()][];
    firstPiece = new int[chains.length];
    for (int link = 0; link < chains.length; link++) {
      addChain(link, vertices);
    }
    pads = new int[network.nodeCount()];
    for (int node = 0; node < pads.length; node++) {
      pads[node] = hasPad.test(node) ? groups.size() : -1;
      if (pads[node] >= 0) {
        groups.add(new int[] {node, vertices.size()});
        vertices.add(
            vertices
                .get(node)
                .plus(2 * shape.width, vertices.get(arm(node, 0)).directionTo(vertices.get(node))));
      }
    }
    firstBend = new int[chains.length];
    for (int link = 0; link < chains.length; link++) {
      firstBend[link] = groups.size();
      for (int k = 2; k < chains[link].length; k++) {
        groups.add(Arrays.copyOfRange(chains[link], k - 2, k + 1));
      }
    }
    firstHinge = groups.size();
    for (int node = 0; node < pads.length; node++) {
      for (int k = 1; k < network.degree(node); k++) {
        groups.add(new int[] {arm(node, k - 1), node, arm(node, k)});
      }
      if (pads[node] >= 0) {
        groups.add(new int[] {arm(node, 0), node, groups.get(pads[node])[1]});
      }
    }
    rest = VertexArrays.of(vertices);
    rows =
        GripPair.of(network)
            .filter(pair -> network.heldBy() == HeldBy.GRIPS)
            .map(pair -> Arrays.asList(pair.first, pair.second))
            .orElse(Collections.emptyList());
    suppleness = new double[chains.length];
    Arrays.fill(suppleness, SUPPLE);
  }

  private void addChain(int link, List<Vec2> vertices) {
    Polyline course = shape.course(link);
    int[] chain = new int[course.size()];
    chain[0] = network.source(link);
    firstPiece[link] = groups.size();
    for (int k = 1; k < chain.length; k++) {
      chain[k] = k == chain.length - 1 ? network.target(link) : vertices.size();
      if (k < chain.length - 1) {
        vertices.add(course.point(k));
      }
      groups.add(new int[] {chain[k - 1], chain[k]});
    }
    chains[link] = chain;
  }

  /** The vertex next to a node on its k-th link. */
  private int arm(int node, int k) {
    int[] chain = chains[network.linkAt(node, k)];
    return chain[0] == node ? chain[1] : chain[chain.length - 2];
  }

  /** The pose in which the nodes are at some places, and the links run along some courses. */
  double[] poseAlong(Vec2[] nodes, IntFunction<Polyline> courses) {
    Vec2[] vertices = Arrays.copyOf(nodes, rest.length / 2);
    Affine2.Fit whole = new Affine2.Fit();
    for (int link = 0; link < chains.length; link++) {
      Polyline course = courses.apply(link).divided(chains[link].length - 1);
      for (int k = 1; k < chains[link].length - 1; k++) {
        vertices[chains[link][k]] = course.point(k);
      }
      whole.add(network.point(network.source(link)), nodes[network.source(link)], 1);
    }
    // Rims and grips turn with the whole, not with the link that is hinged on them.
    Vec2 turn = Vec2.polar(whole.solve(shape.length / 3).turn());
    for (int node = 0; node < pads.length; node++) {
      if (pads[node] >= 0) {
        int tip = groups.get(pads[node])[1];
        vertices[tip] = nodes[node].plus(VertexArrays.between(rest, node, tip).fromFrame(turn));
      }
    }
    return VertexArrays.of(Arrays.asList(vertices));
  }

  /**
   * Puts a fixed node back in line with the others on its grip. A grip has several parallel edges,
   * and a pad easily takes the wrong one.
   */
  void alignGrips(double[] pose) {
    for (int[] row : rows) {
      if (row.length < 3) {
        continue;
      }
      Affine2 motion = rigidMotion(row, pose);
      for (int node : row) {
        if (motion.apply(VertexArrays.point(rest, node)).distance(VertexArrays.point(pose, node))
            > OUT_OF_LINE * shape.width) {
          for (int vertex : pads[node] < 0 ? new int[] {node} : groups.get(pads[node])) {
            VertexArrays.put(pose, vertex, motion.apply(VertexArrays.point(rest, vertex)));
          }
        }
      }
    }
  }

  /**
   * The similarity of a row, by medians. Three nodes cannot outvote one on the turn, so the other
   * grip votes too.
   */
  private Affine2 rigidMotion(int[] row, double[] pose) {
    List<Vec2> turns = new ArrayList<>();
    for (int[] voters : row.length > 3 ? Collections.singletonList(row) : rows) {
      for (int a = 0; a < voters.length; a++) {
        for (int b = a + 1; b < Math.min(voters.length, a + MOST_PARTNERS); b++) {
          turns.add(turned(voters[a], voters[b], pose));
        }
      }
    }
    Vec2 turn = median(turns);
    return Affine2.similarity(
        turn,
        Vec2.ZERO,
        median(
            IntStream.of(row)
                .mapToObj(
                    n ->
                        VertexArrays.point(pose, n)
                            .minus(VertexArrays.point(rest, n).fromFrame(turn)))
                .collect(Collectors.toList())));
  }

  private static Vec2 median(List<Vec2> vectors) {
    return new Vec2(
        Numbers.median(vectors.stream().mapToDouble(v -> v.x).toArray()),
        Numbers.median(vectors.stream().mapToDouble(v -> v.y).toArray()));
  }

  int vertexCount() {
    return rest.length / 2;
  }

  @Override
  public List<int[]> groups() {
    return groups;
  }

  @Override
  public MaterialAnchor point(Vec2 at, int link) {
    return pointOn(pieceAt(at, link), at);
  }

  @Override
  public MaterialAnchor direction(Vec2 at, int link, Vec2 direction) {
    return directionOn(pieceAt(at, link), direction);
  }

  private int pieceAt(Vec2 at, int link) {
    return firstPiece[link] + shape.course(link).nearestPiece(at);
  }

  /** A probe that moves with the pad of a node. */
  MountedProbe onPad(int node, GreyProfileProbe probe) {
    return new MountedProbe(
        probe,
        pointOn(pads[node], probe.rest),
        directionOn(pads[node], probe.normal.normal()),
        EdgeWalls.NONE);
  }

  private MaterialAnchor pointOn(int piece, Vec2 at) {
    int[] ends = groups.get(piece);
    Vec2 share =
        at.minus(VertexArrays.point(rest, ends[0]))
            .inFrame(VertexArrays.between(rest, ends[0], ends[1]));
    return new MaterialAnchor(piece, ends, 1 - share.x, -share.y, share.x, share.y);
  }

  private MaterialAnchor directionOn(int piece, Vec2 direction) {
    int[] ends = groups.get(piece);
    Vec2 share = direction.inFrame(VertexArrays.between(rest, ends[0], ends[1]));
    return new MaterialAnchor(piece, ends, -share.x, -share.y, share.x, share.y);
  }

  /** Says how far, in radians, each link is expected to turn along its length. */
  void expectBending(IntToDoubleFunction ofLink) {
    Arrays.setAll(suppleness, ofLink);
  }

  @Override
  public void addStiffness(double[] pose, PlanarLeastSquares equations) {
    for (int link = 0; link < chains.length; link++) {
      int pieces = chains[link].length - 1;
      for (int k = 0; k < pieces; k++) {
        resistStrain(firstPiece[link] + k, STRAIN_SPREAD * Math.sqrt(pieces), pose, equations);
      }
      for (int k = 0; k < pieces - 1; k++) {
        resistOpening(
            firstBend[link] + k, suppleness[link] / Math.sqrt(pieces - 1), pose, equations);
        evenStrain(
            firstBend[link] + k,
            UNEVENNESS + SUPPLE_UNEVENNESS * suppleness[link],
            pose,
            equations);
      }
    }
    for (int hinge = firstHinge; hinge < groups.size(); hinge++) {
      resistOpening(hinge, HINGING, pose, equations);
      int node = groups.get(hinge)[1];
      if (isCorner(node)) {
        evenStrain(hinge, cornerSpread(node, pose), pose, equations);
      }
    }
    for (int pad : pads) {
      if (pad >= 0) {
        resistStrain(pad, STRAIN_SPREAD / 2, pose, equations);
      }
    }
  }

  /**
   * Whether two links meet at a node and nothing else, so that they bear one force when in line.
   */
  boolean isCorner(int node) {
    return network.degree(node) == 2 && pads[node] < 0;
  }

  /** How much the strains of a corner's links may differ. */
  double cornerSpread(int node, double[] pose) {
    Vec2 first = VertexArrays.between(pose, node, arm(node, 0)).unit();
    return STRAIGHT_SPREAD
        + CORNER_SPREAD * (1 + first.dot(VertexArrays.between(pose, node, arm(node, 1)).unit()));
  }

  /** How the length of a piece, over that at rest, grows as its second vertex moves. */
  private Vec2 strainSlope(int from, int to, double[] pose) {
    return VertexArrays.between(pose, from, to)
        .unit()
        .times(1 / (VertexArrays.between(rest, from, to).length() + 1e-6));
  }

  private void resistStrain(int piece, double spread, double[] pose, PlanarLeastSquares equations) {
    int[] v = groups.get(piece);
    Vec2 slope = strainSlope(v[0], v[1], pose);
    equations.add(
        piece,
        new double[] {-slope.x, -slope.y, slope.x, slope.y},
        1 - slope.dot(VertexArrays.between(pose, v[0], v[1])),
        1 / (spread * spread));
  }

  private void evenStrain(int angle, double spread, double[] pose, PlanarLeastSquares equations) {
    int[] v = groups.get(angle);
    Vec2 a = strainSlope(v[1], v[0], pose);
    Vec2 b = strainSlope(v[1], v[2], pose);
    equations.add(
        angle,
        new double[] {a.x, a.y, b.x - a.x, b.y - a.y, -b.x, -b.y},
        b.dot(VertexArrays.between(pose, v[1], v[2]))
            - a.dot(VertexArrays.between(pose, v[1], v[0])),
        1 / (spread * spread));
  }

  private void resistOpening(
      int angle, double spread, double[] pose, PlanarLeastSquares equations) {
    int[] v = groups.get(angle);
    Vec2 a = turnSlope(VertexArrays.between(pose, v[1], v[0]));
    Vec2 b = turnSlope(VertexArrays.between(pose, v[1], v[2]));
    equations.add(
        angle,
        new double[] {-a.x, -a.y, a.x - b.x, a.y - b.y, b.x, b.y},
        -opening(v, pose),
        1 / (spread * spread));
  }

  private static Vec2 turnSlope(Vec2 arm) {
    return arm.normal().times(1 / (arm.dot(arm) + 0.01));
  }

  /** By how much the angle at the middle of three vertices has grown. */
  private double opening(int[] v, double[] pose) {
    return turned(v[1], v[0], pose).turnTo(turned(v[1], v[2], pose));
  }

  /** The direction into which the line between two vertices has turned the x axis. */
  private Vec2 turned(int from, int to, double[] pose) {
    return VertexArrays.between(pose, from, to).inFrame(VertexArrays.between(rest, from, to));
  }

  @Override
  public double turn(int node, double[] pose) {
    Vec2 sum = Vec2.ZERO;
    for (int k = 0; k < network.degree(node); k++) {
      sum = sum.plus(turned(node, arm(node, k), pose).unit());
    }
    return sum.angle();
  }

  /** For each node, how far it is out of line with the others on its grip. */
  double[] gripMisfits(IntFunction<Vec2> place) {
    double[] misfits = new double[network.nodeCount()];
    for (int[] row : rows) {
      for (int node : row.length < 3 ? new int[0] : row) {
        Affine2.Fit others = new Affine2.Fit();
        IntStream.of(row)
            .filter(other -> other != node)
            .forEach(other -> others.add(network.point(other), place.apply(other), 1));
        Affine2 motion = others.solve(shape.length);
        Vec2 along =
            motion.linear(network.point(row[0]).minus(network.point(row[row.length - 1]))).unit();
        // Perspective changes the spacing along a row, but keeps it straight.
        misfits[node] = along.cross(place.apply(node).minus(motion.apply(network.point(node))));
      }
    }
    return misfits;
  }

  /** The greatest change of an angle between the chords of two links at a node. */
  double hinging(int node, double[] pose) {
    double most = 0;
    for (int k = 0; k < network.degree(node); k++) {
      for (int j = 0; j < k; j++) {
        int[] chords = {network.neighbour(node, j), node, network.neighbour(node, k)};
        most = Math.max(most, Math.abs(opening(chords, pose)));
      }
    }
    return most;
  }
}
