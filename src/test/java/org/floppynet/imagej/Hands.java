package org.floppynet.imagej;

import ij.ImagePlus;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JTextArea;

/** A real mouse and keyboard on the window of Analyze Network. */
final class Hands {
  private final Robot robot = new Robot();
  int clicks;

  Hands() throws AWTException {
    robot.setAutoDelay(40);
  }

  static JFrame window() {
    return (JFrame)
        Arrays.stream(Frame.getFrames())
            .filter(frame -> frame.isShowing() && frame.getTitle().startsWith("Analyze Network"))
            .findFirst()
            .orElse(null);
  }

  static <T extends Component> T named(Class<T> type, String name) {
    return DialogUser.parts(window(), type)
        .filter(
            part -> name.equals(part instanceof JButton button ? button.getText() : part.getName()))
        .findFirst()
        .orElseThrow();
  }

  static <T> T onEventThread(Callable<T> question) {
    FutureTask<T> task = new FutureTask<>(question);
    EventQueue.invokeLater(task);
    try {
      return task.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new AssertionError(e);
    }
  }

  static String information() {
    return onEventThread(() -> named(JTextArea.class, "information").getText());
  }

  static boolean isBusy() {
    return onEventThread(() -> named(JButton.class, "Stop").isEnabled());
  }

  void press(int... keys) {
    for (int key : keys) {
      robot.keyPress(key);
      robot.keyRelease(key);
    }
  }

  void click(String button) {
    JButton found = onEventThread(() -> named(JButton.class, button));
    click(found, new Rectangle(found.getSize()));
  }

  void click(Component part, Rectangle box) {
    Point corner = part.getLocationOnScreen();
    robot.mouseMove(corner.x + (int) box.getCenterX(), corner.y + (int) box.getCenterY());
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    robot.waitForIdle();
    clicks++;
  }

  static Rectangle at(ImagePlus picture, Point2D pixel) {
    return new Rectangle(
        picture.getCanvas().screenXD(pixel.getX()),
        picture.getCanvas().screenYD(pixel.getY()),
        0,
        0);
  }

  /** Whether the screen shows the selection's magenta there. */
  boolean seesMarker(ImagePlus picture, Point2D pixel) {
    Point corner = picture.getCanvas().getLocationOnScreen();
    Rectangle near = at(picture, pixel);
    near.translate(corner.x, corner.y);
    near.grow(2, 2);
    return Arrays.stream(robot.createScreenCapture(near).getRGB(0, 0, 4, 4, null, 0, 4))
        .anyMatch(rgb -> (rgb & 0xFFFFFF) == 0xE000C0);
  }
}
