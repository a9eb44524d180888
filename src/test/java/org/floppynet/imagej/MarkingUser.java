package org.floppynet.imagej;

import ij.ImageJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.plugin.frame.Recorder;
import java.awt.Choice;
import java.awt.EventQueue;
import java.awt.event.ItemEvent;
import java.awt.event.MouseEvent;
import org.floppynet.vision.extract.Drawing;

/** Marks specimen and ground under the preview, in real ImageJ, and replays what was recorded. */
final class MarkingUser {
  private MarkingUser() {}

  public static void main(String[] args) {
    try {
      ImageJ.main(new String[] {"-port0"});
      Recorder recorder = new Recorder();
      ImagePlus picture = shown();
      Thread command = MenuUser.start("Extract Network...");
      MenuUser.await("a preview", () -> MenuUser.dialog() != null && picture.getOverlay() != null);
      int wires = picture.getOverlay().size();
      mark(picture.getCanvas(), 1, 130, 50, 140, 50, 150, 50);
      mark(picture.getCanvas(), 2, 20, 140);
      MenuUser.await(
          "the next preview",
          () -> picture.getOverlay() != null && picture.getOverlay().size() < wires / 4);
      MenuUser.answer();
      MenuUser.await("the result", () -> !command.isAlive());
      String recorded =
          recorder
              .getText()
              .lines()
              .filter(line -> line.contains("Extract Network"))
              .findFirst()
              .orElseThrow();
      ImagePlus again = shown();
      MenuUser.macro("selectImage(" + again.getID() + ");" + recorded);
      System.out.println("RECORDED " + recorded);
      System.out.println(
          "REPLAYED "
              + (again.getOverlay().size() == picture.getOverlay().size()
                  && again.getOverlay().size() < wires / 4)
              + " SELECTION "
              + picture.getRoi());
      System.exit(0);
    } catch (Throwable e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private static ImagePlus shown() {
    ImagePlus picture = new ImagePlus("wires", Drawing.overWires().picture(3));
    picture.show();
    return picture;
  }

  private static void mark(ImageCanvas canvas, int target, int... xy) throws Exception {
    Choice choice =
        DialogUser.parts(MenuUser.dialog(), Choice.class)
            .filter(any -> any.getItem(0).equals("select as usual"))
            .findFirst()
            .orElseThrow();
    EventQueue.invokeAndWait(
        () -> {
          choice.select(target);
          choice.dispatchEvent(
              new ItemEvent(
                  choice,
                  ItemEvent.ITEM_STATE_CHANGED,
                  choice.getSelectedItem(),
                  ItemEvent.SELECTED));
          for (int k = 0; k <= xy.length; k += 2) {
            int at = Math.min(k, xy.length - 2);
            int kind =
                k == 0
                    ? MouseEvent.MOUSE_PRESSED
                    : k == at ? MouseEvent.MOUSE_DRAGGED : MouseEvent.MOUSE_RELEASED;
            canvas.dispatchEvent(
                new MouseEvent(
                    canvas,
                    kind,
                    0,
                    0,
                    canvas.screenX(xy[at]),
                    canvas.screenY(xy[at + 1]),
                    1,
                    false));
          }
        });
  }
}
