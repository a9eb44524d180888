package org.floppynet.vision.extract.fit;

import java.util.ArrayList;
import java.util.List;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.specimen.FrontEdgeLocator;
import org.floppynet.vision.specimen.MaterialMap;
import org.jspecify.annotations.Nullable;

/** Cuts across a strut along a rough course, where it has two edges of its own. */
final class SectionReader {
  /**
   * Sections are at least this far apart, in strut widths; closer ones would only repeat each
   * other.
   */
  private static final double SPACING = 0.25;

  /**
   * A curve is fitted as if each section had an error of its own, so they lie this much further
   * apart.
   */
  private static final double CURVED_SPACING = 1.3;

  /** A longer straight strut gains nothing from more. */
  private static final int MOST_IF_STRAIGHT = 16;

  private static final int MOST = 100;

  /** An edge that is turned further against the course belongs to something else. */
  private static final double MOST_SLANT = Math.toRadians(50);

  /** Edges that part by this much more than is usual for the strut have reached a joint. */
  private static final double MOST_FLARE = Math.toRadians(14);

  /**
   * A curve cannot be carried far into a joint, so it needs the sections between the fillets too.
   */
  private static final double MOST_FLARE_IF_CURVED = Math.toRadians(35);

  /** A taper or a neck turns the two edges against each other by up to this. */
  private static final double MOST_TAPER = Math.toRadians(55);

  private static final double STEP = 0.75;

  private final MaterialMap material;
  private final FrontEdgeLocator edges;

  SectionReader(MaterialMap material, FrontEdgeLocator edges) {
    this.material = material;
    this.edges = edges;
  }

  /** How many sections are tried along a course. */
  int stations(Polyline guide) {
    boolean straight = guide.size() == 2;
    double spacing = (straight ? 1 : CURVED_SPACING) * SPACING * material.width;
    return (int) Numbers.clamp(guide.length() / spacing, 2, straight ? MOST_IF_STRAIGHT : MOST);
  }

  List<CrossSection> read(Polyline guide, double halfWidth) {
    int stations = stations(guide);
    double reach = 2 * Math.max(halfWidth, material.width / 2) + 2;
    List<CrossSection> sections = new ArrayList<>();
    for (int k = 0; k < stations; k++) {
      double share = (k + 0.5) / stations;
      Vec2 along = guide.at(share - 0.5 / stations).directionTo(guide.at(share + 0.5 / stations));
      CrossSection section = across(guide.at(share), along, share, reach);
      if (section != null) {
        sections.add(section);
      }
    }
    double usualFlare = Numbers.median(sections.stream().mapToDouble(s -> s.flare).toArray());
    double allowed = guide.size() == 2 ? MOST_FLARE : MOST_FLARE_IF_CURVED;
    sections.removeIf(s -> s.flare > Numbers.clamp(usualFlare, 0, MOST_FLARE) + allowed);
    // Near a joint, a section that is wider than the strut's middle cuts a neighbour too.
    double middle =
        Numbers.quantile(
            sections.stream()
                .filter(s -> Math.abs(s.share - 0.5) < 0.25)
                .mapToDouble(s -> s.width)
                .toArray(),
            0.7);
    sections.removeIf(
        s ->
            Math.abs(s.share - 0.5) > 0.25
                && s.width > (usualFlare > MOST_FLARE / 3 ? 2 : 1.25) * middle + 0.5);
    return sections;
  }

  private @Nullable CrossSection across(Vec2 point, Vec2 along, double share, double reach) {
    Vec2 left = along.normal();
    Vec2 right = left.times(-1);
    double toLeft = roughEdge(point, left, reach);
    double toRight = roughEdge(point, right, reach);
    if (Double.isNaN(toLeft + toRight)) {
      return null;
    }
    Vec2 leftEdge = point.plus(toLeft, left);
    Vec2 rightEdge = point.plus(toRight, right);
    double leftSlant = left.turnTo(downhill(leftEdge));
    double rightSlant = right.turnTo(downhill(rightEdge));
    if (Math.max(Math.abs(leftSlant), Math.abs(rightSlant)) > MOST_SLANT
        || Math.abs(leftSlant - rightSlant) > MOST_TAPER) {
      return null;
    }
    double half = (toLeft + toRight) / 2;
    toLeft += edges.offset(leftEdge, left, half);
    toRight += edges.offset(rightEdge, right, half);
    double flare = (leftSlant - rightSlant) * Math.signum(share - 0.5);
    return toLeft + toRight > 0
        ? new CrossSection(share, point.plus((toLeft - toRight) / 2, left), toLeft + toRight, flare)
        : null;
  }

  /** How far the grey stays above half its height, on the working grid; NaN if it never falls. */
  private double roughEdge(Vec2 point, Vec2 outwards, double reach) {
    double[] profile = new double[(int) (reach / STEP) + 2];
    double top = Double.NEGATIVE_INFINITY;
    double bottom = Double.POSITIVE_INFINITY;
    for (int k = 0; k < profile.length; k++) {
      profile[k] = material.smooth.at(point, k * STEP, outwards);
      top = k < 3 ? Math.max(top, profile[k]) : top;
      bottom = Math.min(bottom, profile[k]);
    }
    double level = (top + bottom) / 2;
    if (top - bottom < 0.5 * material.relief.at(point) || profile[0] <= level) {
      return Double.NaN;
    }
    int k = 1;
    while (profile[k] > level) {
      k++;
    }
    double distance = STEP * (k - (level - profile[k]) / (profile[k - 1] - profile[k]));
    return material.grid.contains(point.plus(distance + 1, outwards)) ? distance : Double.NaN;
  }

  private Vec2 downhill(Vec2 point) {
    GreyImage grey = material.smooth;
    return new Vec2(
        grey.at(point.x - 1, point.y) - grey.at(point.x + 1, point.y),
        grey.at(point.x, point.y - 1) - grey.at(point.x, point.y + 1));
  }
}
