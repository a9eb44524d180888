package org.floppynet.network;

import java.util.Collections;
import java.util.List;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Polygons;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;

/**
 * A block or ring of a flat network. Its nodes are held rigid by the fewest links that can do so,
 * its braces, so whatever knows only nodes and links treats it rightly. Immutable.
 */
@Internal
public final class RigidBody {
  private final int number;
  private final int[] nodes;
  private final int[] links;
  private final List<Polyline> outline;

  RigidBody(int number, int[] nodes, int[] links, List<Polyline> outline) {
    this.number = number;
    this.nodes = nodes;
    this.links = links;
    this.outline = Collections.unmodifiableList(outline);
  }

  /** The number by which users and files know it, from 1. */
  public int number() {
    return number;
  }

  /** In rising order. */
  public int[] nodes() {
    return nodes.clone();
  }

  /** Its braces, in rising order. */
  public int[] links() {
    return links.clone();
  }

  /** Its outer border, and then that of any hole, where its nodes have carried them. */
  public List<Polyline> outline() {
    return outline;
  }

  /** The centre of what its outer border encloses. */
  public Vec2 centre() {
    return Polygons.centre(outline.get(0));
  }
}
