package org.floppynet.vision.extract;

import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.BoundaryRule;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.vision.extract.body.BlockFinder;
import org.floppynet.vision.extract.body.FoundBlocks;
import org.floppynet.vision.extract.body.StrutBodies;
import org.floppynet.vision.extract.body.StrutMeshCheck;
import org.floppynet.vision.image.GreyConversion;
import org.floppynet.vision.specimen.SourcePicture;
import org.jspecify.annotations.Nullable;

/** Reads blocks and rings as rigid bodies, where the picture and the user's choice call for it. */
final class BodyReading {
  /** Fewer round cells than this may be so by chance. */
  private static final int NOTABLE_RINGS = 3;

  private final ImageProcessor picture;
  private final SourcePicture source;
  private final ExtractionSettings settings;

  BodyReading(ImageProcessor picture, SourcePicture source, ExtractionSettings settings) {
    this.picture = picture;
    this.source = source;
    this.settings = settings;
  }

  /**
   * The reading to go on with.
   *
   * @param struts the picture read as struts and joints, if that gave anything
   */
  @Nullable Extraction after(@Nullable Extraction struts, Progress progress) {
    if (settings.bodies() == Bodies.NODES) {
      return struts;
    }
    boolean asked = settings.bodies() == Bodies.RIGID;
    int rings = struts == null ? 0 : StrutBodies.ringCount(struts.network());
    boolean mesh =
        struts != null
            && struts.isConvincing()
            && StrutMeshCheck.isSure(source.grey, source.area.box, struts.network());
    if (!mesh) {
      Optional<FoundBlocks> blocks = finder().find(!asked || rings >= NOTABLE_RINGS, progress);
      if (blocks.isPresent()) {
        return ofBlocks(blocks.get());
      }
    }
    if (struts == null || !asked) {
      return struts == null || rings < NOTABLE_RINGS
          ? struts
          : changed(
              struts,
              struts.network(),
              rings
                  + " rings are read as loops of links with free joints. If they are stiff, give bodies=rigid.");
    }
    Network network = StrutBodies.of(asSeen(struts.network()));
    if (network.hasBodies()) {
      return changed(struts, held(network), "");
    }
    // Blocks that are too large for the filters of struts leave only their struts to be seen.
    Optional<FoundBlocks> blocks = mesh ? finder().find(false, progress) : Optional.empty();
    return blocks.isPresent()
        ? ofBlocks(blocks.get())
        : changed(
            struts,
            struts.network(),
            "No block or ring was found, so bodies=rigid changes nothing. If there are some, give specimen or region.");
  }

  private BlockFinder finder() {
    Polarity polarity =
        GreyConversion.isThresholded(picture) ? Polarity.BRIGHT : settings.polarity();
    return new BlockFinder(
        picture,
        source.area,
        polarity == Polarity.AUTO ? 0 : polarity == Polarity.BRIGHT ? 1 : -1,
        settings.specimenPoints().stream()
            .map(point -> new Vec2(point.getX(), point.getY()))
            .collect(Collectors.toList()));
  }

  /** Nodes that only a rule has fixed are freed, since the rule must be applied to the new ones. */
  private static Network asSeen(Network network) {
    boolean seen = network.heldBy() != HeldBy.OUTLINE && network.heldBy() != HeldBy.GIVEN;
    return seen ? network : network.withFixed(node -> false);
  }

  private Network held(Network network) {
    BoundaryRule rule = settings.boundary();
    if (rule == BoundaryRule.AUTO) {
      return network.fixedCount() > 1 ? network : BoundaryRule.OUTLINE.apply(network);
    }
    // Where the two sides that a rule names have grips, their nodes are meant.
    Network ruled = rule.apply(network);
    long agreed =
        IntStream.range(0, network.nodeCount())
            .filter(node -> network.isFixed(node) && ruled.isFixed(node))
            .count();
    boolean named =
        rule != BoundaryRule.OUTLINE
            && network.heldBy() == HeldBy.GRIPS
            && 4 * agreed > 3L * ruled.fixedCount();
    return named ? network : ruled;
  }

  private Extraction ofBlocks(FoundBlocks blocks) {
    List<Doubt> doubts = new ArrayList<>();
    blocks
        .shortOfHinges()
        .forEach(at -> doubts.add(new Doubt(Doubt.Kind.MISSING_LINK, at.x, at.y)));
    blocks.oversized().forEach(at -> doubts.add(new Doubt(Doubt.Kind.UNCLEAR_JOINT, at.x, at.y)));
    List<String> warnings = new ArrayList<>();
    if (!blocks.isClear()) {
      warnings.add(
          "The material is not plainly blocks and hinges, so check the overlay. bodies=nodes reads it as struts.");
    }
    if (blocks.leftOut() > 0) {
      warnings.add(
          "Groups of blocks that do not touch the others were left out: "
              + blocks.leftOut()
              + ". To keep one, give specimen a point on it too.");
    }
    Network network = held(blocks.network());
    return new Extraction(
        network,
        blocks.sign > 0 ? Polarity.BRIGHT : Polarity.DARK,
        blocks.neckWidth(),
        false,
        new ExtractionVerdict(true, network.heldBy() == HeldBy.GRIPS, doubts, warnings));
  }

  private static Extraction changed(Extraction struts, Network network, String warning) {
    List<String> warnings = new ArrayList<>(struts.warnings());
    if (!warning.isEmpty()) {
      warnings.add(warning);
    }
    return struts.with(
        network,
        new ExtractionVerdict(
            struts.isClear(), network.heldBy() == HeldBy.GRIPS, struts.doubts(), warnings));
  }
}
