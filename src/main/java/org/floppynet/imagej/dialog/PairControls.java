package org.floppynet.imagej.dialog;

import ij.ImagePlus;
import ij.gui.GenericDialog;
import java.awt.Button;
import java.awt.Choice;
import java.awt.FlowLayout;
import java.awt.GridBagLayout;
import java.awt.Panel;
import java.awt.event.ItemEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.floppynet.common.InputException;
import org.floppynet.operation.Options;
import org.floppynet.operation.PairOrder;
import org.floppynet.operation.picture.PictureTraits;

/** A dialog's choice of the picture at rest and the one under load, which a button swaps. */
final class PairControls {
  private static final int LONGEST_TITLE = 44;

  final OptionControl atRest;
  final OptionControl underLoad;
  private final Button swap = new Button("Swap");
  private final List<ImagePlus> open;

  PairControls(GenericDialog dialog, ImagePlus current, Options start) {
    AfterPictures pictures = new AfterPictures(current);
    open = pictures.candidates();
    List<String> titles = open.stream().map(ImagePlus::getTitle).collect(Collectors.toList());
    // An empty title means the current image, and stays out of the recording.
    List<String> first = new ArrayList<>(titles);
    first.set(0, "");
    atRest =
        OptionControl.choice(
            dialog,
            CommandForm.BEFORE,
            first,
            title -> shortened(title.isEmpty() ? current.getTitle() : title),
            start.text(CommandForm.BEFORE));
    titles.add(AfterPictures.NONE);
    underLoad =
        OptionControl.choice(
            dialog,
            CommandForm.AFTER,
            titles,
            title -> title.equals(AfterPictures.NONE) ? pictures.meaningOfNone() : shortened(title),
            start.isChanged(CommandForm.AFTER)
                ? start.text(CommandForm.AFTER)
                : pictures.likeliest());
    swap.addActionListener(event -> swap(dialog));
  }

  /** Takes the controls out of their dialog. */
  Panel panel() {
    Panel rows = new Panel(new GridBagLayout());
    OptionSheet.addRows(Arrays.asList(atRest, underLoad), rows);
    Panel panel = new Panel(new FlowLayout(FlowLayout.LEFT, 6, 0));
    panel.add(rows);
    panel.add(swap);
    return panel;
  }

  /** Names of one series differ at their ends. */
  private static String shortened(String title) {
    int half = LONGEST_TITLE / 2;
    return title.length() <= LONGEST_TITLE
        ? title
        : title.substring(0, half - 3) + "..." + title.substring(title.length() - half);
  }

  private static int chosen(OptionControl control) {
    return ((Choice) control.input).getSelectedIndex();
  }

  private void swap(GenericDialog dialog) {
    int rest = chosen(atRest);
    ((Choice) atRest.input).select(chosen(underLoad));
    ((Choice) underLoad.input).select(rest);
    dialog.itemStateChanged(
        new ItemEvent((Choice) atRest.input, ItemEvent.ITEM_STATE_CHANGED, "", ItemEvent.SELECTED));
  }

  ImagePlus pictureAtRest() {
    return open.get(chosen(atRest));
  }

  /**
   * Any doubt about the order.
   *
   * @throws InputException if the two make no pair
   */
  Optional<String> check() {
    boolean isPair = chosen(underLoad) < open.size() && chosen(underLoad) != chosen(atRest);
    swap.setEnabled(isPair);
    String rest = pictureAtRest().getTitle();
    if (chosen(underLoad) == chosen(atRest) && !PictureTraits.hasFrames(pictureAtRest())) {
      throw new InputException("The same picture is at rest and under load. Choose another.");
    }
    if (isPair
        && open.stream().filter(p -> p.getTitle().equals(rest)).count() > 1
        && chosen(atRest) > 0) {
      throw new InputException("Two images are titled " + rest + ". Rename one, and start again.");
    }
    return Optional.of(underLoad.text())
        .filter(loaded -> isPair && PairOrder.looksSwapped(rest, loaded))
        .map(loaded -> PairOrder.warning(rest, loaded));
  }
}
