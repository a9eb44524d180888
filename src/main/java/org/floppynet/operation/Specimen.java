package org.floppynet.operation;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Sheet;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.stored.StoredNetwork;
import org.floppynet.network.Network;
import org.floppynet.network.PixelScale;
import org.floppynet.network.Placement;

/** A network with the picture that its results are shown on: its photograph, or a drawing. */
public final class Specimen {
  private static final double MARGIN = 0.1;

  private final Network network;
  private final SpecimenBackdrop backdrop;
  private final boolean extracted;
  private final boolean corrected;
  private final List<String> warnings;

  private Specimen(
      Network network,
      SpecimenBackdrop backdrop,
      boolean extracted,
      boolean corrected,
      List<String> warnings) {
    this.network = network;
    this.backdrop = backdrop;
    this.extracted = extracted;
    this.corrected = corrected;
    this.warnings = Collections.unmodifiableList(warnings);
  }

  /** A network that has no picture, on a new sheet with this title. */
  public static Specimen drawn(String name, Network network) {
    return drawn(name, network, Placement.Projection.OBLIQUE, MARGIN);
  }

  /** As {@link #drawn(String, Network)}, with a free border that is this share of the height. */
  public static Specimen drawn(
      String name, Network network, Placement.Projection projection, double margin) {
    SpecimenBackdrop sheet = SpecimenBackdrop.drawn(name, new Sheet(network, projection, margin));
    return new Specimen(network, sheet, false, false, new ArrayList<>());
  }

  /** The network of a file on a new sheet, with all doubts about the file as warnings. */
  @Internal
  public static Specimen read(Path file, double cutoff) {
    List<String> doubts = new ArrayList<>();
    Specimen drawn = drawn(NetworkFiles.stem(file), NetworkFiles.read(file, cutoff, doubts::add));
    return new Specimen(drawn.network, drawn.backdrop, false, false, doubts).warningOfSlips();
  }

  /** A 2D network in the unit of {@code scale}, on the picture's current slice. */
  public static Specimen on(ImagePlus picture, PixelScale scale, Network network) {
    return on(picture, picture.getCurrentSlice(), scale, network);
  }

  /** The same on any plane, counted from 1. */
  @Internal
  public static Specimen on(ImagePlus picture, int plane, PixelScale scale, Network network) {
    SpecimenBackdrop photo = SpecimenBackdrop.of(picture, plane, scale.placement(), true);
    return new Specimen(network, photo, false, false, new ArrayList<>());
  }

  static Optional<Specimen> storedIn(ImagePlus picture, double pixelsPerMm) {
    return StoredNetwork.in(picture).map(stored -> restore(picture, stored, pixelsPerMm));
  }

  private static Specimen restore(ImagePlus picture, StoredNetwork stored, double pixelsPerMm) {
    Optional<Integer> slice = stored.sliceIn(picture);
    Network network = stored.network();
    if (!slice.isPresent() && !stored.isPhotographed()) {
      return drawn(picture.getShortTitle() + " redrawn", network)
          .withWarning("The drawing had been changed, so its network was drawn anew.");
    }
    if (!slice.isPresent()) {
      throw new InputException(
          "The picture has been cropped, scaled, turned, flipped or painted over since its network"
              + " was stored, so the network no longer fits. Undo that, or run Extract Network"
              + " again.");
    }
    List<String> warnings = new ArrayList<>();
    Placement placement = stored.placement();
    if (stored.isPhotographed()) {
      PixelScale scale = Scales.of(picture, pixelsPerMm, warnings::add);
      network = rescaled(network, placement, scale);
      placement = scale.placement();
    }
    int[] place = picture.convertIndexToPosition(slice.get());
    int[] showing = picture.convertIndexToPosition(picture.getCurrentSlice());
    if (place[1] != showing[1] || place[2] != showing[2]) {
      warnings.add(
          "The network is that of slice "
              + slice.get()
              + ". For the slice that was showing, run Extract Network on it.");
    }
    SpecimenBackdrop backdrop =
        SpecimenBackdrop.of(picture, slice.get(), placement, stored.isPhotographed());
    return new Specimen(network, backdrop, false, stored.isCorrected(), warnings);
  }

  /** Follows Set Scale. Results in the old unit are dropped. */
  private static Network rescaled(Network network, Placement then, PixelScale now) {
    double[] before = then.toArray();
    double[] after = now.placement().toArray();
    // A TIFF rounds its resolution, which is no change of scale but must not shift the nodes.
    boolean same = network.unit().equals(now.unit());
    if (same && Arrays.equals(before, after)) {
      return network;
    }
    same &= Math.abs(after[0] / before[0] - 1) + Math.abs(after[5] / before[5] - 1) < 1e-5;
    PixelScale old = new PixelScale(1 / before[0], 1 / before[5], network.unit());
    return same ? network : now.toUnits(old.toPixels(network.withoutResults()));
  }

  /** The network, with the results of the last command if it was stored with some. */
  public Network network() {
    return network;
  }

  /** The picture's title. */
  public String name() {
    return backdrop.name();
  }

  /** The picture. A sheet is painted at the first call. */
  public ImagePlus picture() {
    return backdrop.picture();
  }

  /** The picture's plane that the network belongs to, counted from 1. */
  public int slice() {
    return backdrop.slice();
  }

  /** Where the network lies on the picture. */
  public Placement placement() {
    return backdrop.placement();
  }

  /** Whether the picture shows the real thing, and is not only a drawing of the network. */
  public boolean isPhotographed() {
    return backdrop.isPhotographed();
  }

  /** Whether the network has just been found in the picture. */
  public boolean isExtracted() {
    return extracted;
  }

  /** Doubts about the network, which every result on it repeats. */
  public List<String> warnings() {
    return warnings;
  }

  /** An empty figure for this picture. */
  public Figure figure(String title) {
    return new Figure(title, backdrop.width(), backdrop.height(), placement(), network);
  }

  /** Another network on the same picture. */
  public Specimen withNetwork(Network other) {
    return new Specimen(other, backdrop, extracted, corrected, warnings);
  }

  /** This network on a new sheet, to see it from another side or with more room around it. */
  public Specimen redrawn(Placement.Projection projection, double margin) {
    SpecimenBackdrop sheet = SpecimenBackdrop.drawn(name(), new Sheet(network, projection, margin));
    return new Specimen(network, sheet, extracted, corrected, warnings);
  }

  /** Notes that the network has just been found in the picture. */
  public Specimen asExtracted() {
    return new Specimen(network, backdrop, true, corrected, warnings);
  }

  /** As a later command would find it in its picture. */
  @Internal
  public Specimen asStored() {
    return new Specimen(network, backdrop, false, corrected, new ArrayList<>());
  }

  /** Whether the network holds corrections by the user. */
  public boolean isCorrected() {
    return corrected;
  }

  /** Notes that the user has corrected the network. */
  @Internal
  public Specimen asCorrected() {
    return new Specimen(network, backdrop, extracted, true, warnings);
  }

  /** Stores the network with its picture, or with a stand-in for that. */
  @Internal
  public void storeIn(ImagePlus picture, int plane) {
    StoredNetwork.store(picture, plane, network, placement(), isPhotographed(), corrected);
  }

  /** For a network from a file: warns of what is allowed, but is more often a slip. */
  public Specimen warningOfSlips() {
    Specimen warned = this;
    long repeats =
        IntStream.range(0, network.linkCount())
            .filter(link -> network.linkBetween(network.source(link), network.target(link)) != link)
            .count();
    if (repeats > 0) {
      warned =
          warned.withWarning(
              "Links that join the same nodes as an earlier one: "
                  + repeats
                  + ". Each counts as a link of its own; remove them if the file lists both directions.");
    }
    if (network.dimension() == 3 && network.min(2) == network.max(2)) {
      warned =
          warned.withWarning(
              "All nodes have the same z, but are free to leave their plane. For a 2D network, remove the column z.");
    }
    return warned;
  }

  /** Adds a warning, which every result on this specimen repeats. */
  public Specimen withWarning(String warning) {
    List<String> more = new ArrayList<>(warnings);
    more.add(warning);
    return new Specimen(network, backdrop, extracted, corrected, more);
  }
}
