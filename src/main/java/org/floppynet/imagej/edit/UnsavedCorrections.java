package org.floppynet.imagej.edit;

import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.io.SaveDialog;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.floppynet.imagej.window.CommandCaller;
import org.floppynet.imagej.window.FailureGuard;
import org.floppynet.imagej.window.LossQuestions;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.stored.StoredNetwork;
import org.floppynet.network.Network;

/**
 * Has closing an image ask about its corrections. ImageJ asks about any changed image but a virtual
 * stack, such as a film, so for that we offer to save the network once its window has gone.
 */
final class UnsavedCorrections implements ImageListener {
  private static final UnsavedCorrections LISTENER = new UnsavedCorrections();
  private static final Map<ImagePlus, Network> OF_FILMS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private UnsavedCorrections() {}

  static void mark(ImagePlus picture) {
    picture.changes = true;
    if (CommandCaller.hasWindows()
        && picture.getStackSize() > 1
        && picture.getStack().isVirtual()) {
      StoredNetwork.in(picture).ifPresent(stored -> OF_FILMS.put(picture, stored.network()));
      ImagePlus.removeImageListener(LISTENER);
      ImagePlus.addImageListener(LISTENER);
    }
  }

  @Override
  public void imageClosed(ImagePlus picture) {
    Network network = OF_FILMS.remove(picture);
    if (network != null && picture.changes && !IJ.macroRunning()) {
      String title = "Unsaved Corrections";
      new Thread(() -> FailureGuard.guard(title, () -> offer(title, picture, network)), title)
          .start();
    }
  }

  private static void offer(String title, ImagePlus picture, Network network) {
    new LossQuestions(title)
        .confirm(
            "The corrected network of "
                + picture.getTitle()
                + " has not been saved. Import Network can lay a saved one on the film again.",
            "Save network...",
            "Don't save");
    SaveDialog chooser = new SaveDialog("Save network", picture.getShortTitle(), ".graphml");
    if (chooser.getFileName() != null) {
      NetworkFiles.writeGraphMl(network, Paths.get(chooser.getDirectory(), chooser.getFileName()));
    }
  }

  @Override
  public void imageOpened(ImagePlus picture) {}

  @Override
  public void imageUpdated(ImagePlus picture) {}
}
