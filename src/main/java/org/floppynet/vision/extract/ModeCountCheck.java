package org.floppynet.vision.extract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.rigidity.FloppyModes;
import org.floppynet.rigidity.ModeBasis;
import org.floppynet.rigidity.ModeSettings;
import org.floppynet.vision.extract.remedy.PictureReading;

/**
 * Finds where a slightly different reading changes the number of modes. Unless nothing in the
 * network is near a limit, the picture is read twice more, as a crop or another scale would have
 * it.
 */
final class ModeCountCheck {
  /** Strut width, sensitivity and corner angle are each tried this much lower and higher. */
  private static final double CHANGE = 1.2;

  /** Between joints that are fewer strut widths apart, the joints' shapes decide much. */
  private static final double STOUT = 4;

  /** A larger network would take long, and has some such place anyway. */
  private static final int MOST_LINKS = 1500;

  private static final int MOST_PLACES = 12;

  private final Extraction found;
  private final Network network;
  private final PictureReading reading;
  private final ExtractionSettings settings;

  ModeCountCheck(Extraction found, PictureReading reading, ExtractionSettings settings) {
    this.found = found;
    this.reading = reading;
    this.settings = settings;
    network = found.network();
  }

  /** The same extraction, with marks and a warning if its count is not sure. */
  Extraction checked(Progress progress) {
    // A network that is doubtful all over has a warning of its own.
    if (network.linkCount() > MOST_LINKS
        || network.hasBodies()
        || !found.isConvincing()
        || DoubtFinder.areMany(found.doubts().size(), network.linkCount())
        || !isMarginal()) {
      return found;
    }
    ModeBasis modes = modesOf(network, progress);
    IntSummaryStatistics counts = IntStream.of(modes.count()).summaryStatistics();
    List<Vec2> places = new ArrayList<>();
    for (double factor : new double[] {1 / CHANGE, CHANGE}) {
      Optional<Extraction> other =
          new ExtractionPipeline(reading, varied(factor))
              .extract(progress)
              .filter(Extraction::isConvincing);
      if (other.isPresent()) {
        ModeBasis otherModes = modesOf(other.get().network(), progress);
        if (otherModes.count() != modes.count()) {
          counts.accept(otherModes.count());
          places.addAll(differences(modes, otherModes));
        }
      }
    }
    if (counts.getMin() == counts.getMax()) {
      return found;
    }
    List<Doubt> doubts = new ArrayList<>();
    for (Vec2 place : places) {
      if (doubts.size() < MOST_PLACES
          && doubts.stream()
              .allMatch(
                  doubt ->
                      place.distance(new Vec2(doubt.x(), doubt.y())) > network.medianLength())) {
        doubts.add(new Doubt(Doubt.Kind.MODE_COUNT, place.x, place.y));
      }
    }
    return found.doubting(
        doubts,
        "The number of modes is not sure: slightly different readings of this picture give "
            + counts.getMin()
            + " to "
            + counts.getMax()
            + ". Extract Network marks where they differ; settle these places with Edit Network.");
  }

  private boolean isMarginal() {
    double width = found.strutWidth();
    return !found.doubts().isEmpty()
        || network.medianLength() < STOUT * width
        || IntStream.range(0, network.linkCount())
            .anyMatch(
                link ->
                    network.length(link) < STOUT / 2 * width
                        && !network.isFixed(network.source(link))
                        && !network.isFixed(network.target(link)))
        || IntStream.range(0, network.nodeCount()).anyMatch(this::isSlightCorner);
  }

  private boolean isSlightCorner(int node) {
    Vec2 at = network.point(node);
    return network.degree(node) == 2
        && !network.isFixed(node)
        && at.minus(network.point(network.neighbour(node, 0)))
                .angleTo(network.point(network.neighbour(node, 1)).minus(at))
            < CHANGE * Math.toRadians(settings.cornerAngle());
  }

  private ExtractionSettings varied(double factor) {
    return settings
        .withStrutWidth(
            Numbers.clamp(factor * found.strutWidth(), 1, ExtractionSettings.WIDEST_STRUT))
        .withSensitivity(Numbers.clamp(settings.sensitivity() / factor, 0.1, 10))
        .withCornerAngle(Math.min(180, factor * settings.cornerAngle()));
  }

  private static ModeBasis modesOf(Network network, Progress progress) {
    return FloppyModes.find(network, ModeSettings.DEFAULT, progress);
  }

  /** The nodes that one network has and the other has not, by preference where something moves. */
  private List<Vec2> differences(ModeBasis one, ModeBasis other) {
    List<Vec2> changed = new ArrayList<>();
    List<Vec2> freed = new ArrayList<>();
    List<Vec2> moving = new ArrayList<>();
    for (ModeBasis modes : Arrays.asList(one, other)) {
      ModeBasis rival = modes == one ? other : one;
      Network own = modes.network();
      int[][] ownModes = modes.modesByNode();
      int[][] rivalModes = rival.modesByNode();
      for (int node = 0; node < own.nodeCount(); node++) {
        Vec2 at = own.point(node);
        int twin = twin(own, node, rival.network());
        if (twin < 0) {
          changed.add(at);
        }
        if (ownModes[node].length > 0) {
          (twin >= 0 && rivalModes[twin].length == 0 ? freed : moving).add(at);
        }
      }
    }
    moving.addAll(freed);
    changed.removeIf(
        at -> moving.stream().allMatch(node -> node.distance(at) > 1.2 * network.medianLength()));
    return !changed.isEmpty() ? changed : freed.isEmpty() ? moving : freed;
  }

  /** The node at the same place that is joined and held alike; -1 if there is none. */
  private int twin(Network own, int node, Network other) {
    return IntStream.range(0, other.nodeCount())
        .filter(
            k ->
                other.point(k).distance(own.point(node))
                        < Math.max(found.strutWidth(), network.medianLength() / 5)
                    && other.degree(k) == own.degree(node)
                    && other.isFixed(k) == own.isFixed(node))
        .findFirst()
        .orElse(-1);
  }
}
