package org.floppynet.imagej.workbench;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.floppynet.common.Numbers;
import org.floppynet.io.stored.StoredNetwork;
import org.floppynet.operation.PairOrder;
import org.floppynet.operation.kept.KeptResults;
import org.floppynet.operation.picture.PictureTraits;
import org.jspecify.annotations.Nullable;

/** Which open image is at rest and which follows, with a first guess from their names. */
final class PictureChoice {
  final JPanel panel = new JPanel(new GridBagLayout());

  private final WorkbenchModel model;
  private final CommandHost host;
  private final JComboBox<String> rest = Widgets.choice();
  private final JComboBox<String> later = Widgets.choice();
  private final JLabel scale = Widgets.label("");
  private List<ImagePlus> offered = Collections.emptyList();
  private boolean filling;

  PictureChoice(WorkbenchModel model, CommandHost host) {
    this.model = model;
    this.host = host;
    rest.setName("rest");
    later.setName("later");
    JButton swap = Widgets.button("Swap", "Takes the later picture as the one at rest", this::swap);
    JButton open =
        Widgets.button(
            "Open film...",
            "Opens a film or a folder of frames",
            () -> IJ.doCommand("Open Film..."));
    JButton set =
        Widgets.button(
            "Set scale...",
            "Draw a line along a ruler in the picture at rest, and then say how long it is",
            () -> model.rest().ifPresent(picture -> IJ.doCommand(picture, "Set Scale...")));
    addRow("At rest", rest, swap);
    addRow("Under load", later, open);
    addRow("Calibration", scale, set);
    rest.addActionListener(event -> choose());
    later.addActionListener(event -> choose());
    model.whenResultsChange(this::fill);
  }

  private void addRow(String label, JComponent wide, JButton button) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridy = panel.getComponentCount() / 3;
    place.insets = new Insets(1, Widgets.GAP, 1, Widgets.GAP);
    place.fill = GridBagConstraints.HORIZONTAL;
    panel.add(Widgets.label(label), place);
    place.weightx = 1;
    wide.setPreferredSize(new Dimension(40, button.getPreferredSize().height));
    panel.add(wide, place);
    place.weightx = 0;
    panel.add(button, place);
  }

  /** The pair that an image most likely belongs to. */
  void guess(@Nullable ImagePlus current) {
    List<ImagePlus> open = host.pictures();
    ImagePlus one =
        open.contains(current) ? current : open.isEmpty() ? null : open.get(open.size() - 1);
    ImagePlus other = one == null ? null : partner(one, open);
    if (one != null && other != null && isLater(one, other, open)) {
      model.setPictures(other, one);
    } else {
      model.setPictures(one, other);
    }
  }

  /** Keeps a picture at rest, as one whose modes are to be shown. */
  void restOn(ImagePlus picture) {
    if (!model.rest().equals(Optional.of(picture))) {
      model.setPictures(picture, partner(picture, host.pictures()));
    }
  }

  /** The image that a picture was measured in, or else the one with the likest name. */
  private static @Nullable ImagePlus partner(ImagePlus picture, List<ImagePlus> open) {
    List<String> measured = KeptResults.in(picture).laterPictures();
    boolean alone = PictureTraits.hasFrames(picture) || PictureTraits.isDrawing(picture);
    return open.stream()
        .filter(other -> !other.equals(picture) && !PictureTraits.isDrawing(other))
        .filter(other -> measured.isEmpty() ? !alone : measured.contains(other.getTitle()))
        .max(Comparator.comparingInt(other -> PictureTraits.sharedStart(picture, other)))
        .orElse(null);
  }

  /** By who has the network, then by the names, and else by the order of opening. */
  private static boolean isLater(ImagePlus one, ImagePlus other, List<ImagePlus> open) {
    if (StoredNetwork.isIn(one) != StoredNetwork.isIn(other)) {
      return StoredNetwork.isIn(other);
    }
    if (PairOrder.looksSwapped(other.getTitle(), one.getTitle())
        || PictureTraits.hasFrames(other)) {
      return false;
    }
    return PairOrder.looksSwapped(one.getTitle(), other.getTitle())
        || open.indexOf(other) < open.indexOf(one);
  }

  void swap() {
    model.later().ifPresent(other -> model.setPictures(other, model.rest().orElse(null)));
  }

  /** Follows images that were opened or closed. */
  void update() {
    List<ImagePlus> open = host.pictures();
    ImagePlus atRest = model.rest().filter(open::contains).orElse(null);
    boolean awaitsPartner = !model.hasLaterFrames() && !offered.containsAll(open);
    if (atRest == null || awaitsPartner) {
      guess(
          atRest != null
                  && (StoredNetwork.isIn(atRest)
                      || open.stream().noneMatch(PictureTraits::hasFrames))
              ? atRest
              : null);
    } else if (!open.containsAll(model.pictures())) {
      model.setPictures(atRest, null);
    } else {
      fill();
    }
  }

  private void fill() {
    filling = true;
    offered = host.pictures();
    rest.removeAllItems();
    later.removeAllItems();
    later.addItem(
        model.rest().filter(PictureTraits::hasFrames).isPresent()
            ? "the later frames of this film"
            : "none");
    for (ImagePlus picture : offered) {
      // Swing cannot tell equal choices apart.
      long twins =
          offered.subList(0, offered.indexOf(picture)).stream()
              .filter(other -> other.getTitle().equals(picture.getTitle()))
              .count();
      String title = picture.getTitle() + (twins > 0 ? " (" + (twins + 1) + ")" : "");
      rest.addItem(title);
      later.addItem(title);
    }
    rest.setSelectedIndex(model.rest().map(offered::indexOf).orElse(-1));
    later.setSelectedIndex(1 + model.later().map(offered::indexOf).orElse(-1));
    showScale();
    filling = false;
  }

  void showScale() {
    scale.setText(
        model
            .rest()
            .map(ImagePlus::getCalibration)
            .filter(Calibration::scaled)
            .map(known -> Numbers.brief(1 / known.pixelWidth) + " pixels per " + known.getUnit())
            .orElse("none, so lengths are in pixels"));
  }

  private void choose() {
    if (!filling && rest.getSelectedIndex() >= 0) {
      ImagePlus atRest = offered.get(rest.getSelectedIndex());
      ImagePlus other =
          later.getSelectedIndex() > 0 ? offered.get(later.getSelectedIndex() - 1) : null;
      if (atRest.equals(other)) {
        swap();
        fill();
      } else {
        model.setPictures(atRest, other);
      }
    }
  }
}
