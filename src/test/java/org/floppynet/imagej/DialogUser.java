package org.floppynet.imagej;

import static org.floppynet.imagej.MenuUser.answer;
import static org.floppynet.imagej.MenuUser.await;
import static org.floppynet.imagej.MenuUser.dialog;
import static org.floppynet.imagej.MenuUser.macro;
import static org.floppynet.imagej.MenuUser.reset;
import static org.floppynet.imagej.MenuUser.state;

import ij.IJ;
import ij.ImageJ;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.awt.AWTEvent;
import java.awt.Button;
import java.awt.Choice;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.TextArea;
import java.awt.TextField;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.ItemEvent;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs inside a plain ImageJ, works the controls of some dialogs, and prints what they did. */
final class DialogUser {
  private static final String PAIR =
      "run('Open Sample Network'); run('Size...', 'width=640 height=480 average');"
          + "selectImage('synthetic-after.jpg'); run('Size...', 'width=640 height=480 average');";

  private static Recorder recorder;

  private DialogUser() {}

  public static void main(String[] args) {
    try {
      MenuUser.folder = args[0];
      ImageJ.main(new String[] {"-port0"});
      recorder = new Recorder();
      compareSwappedPair();
      predictBySprings();
      correctTwoPictures();
      System.exit(0);
    } catch (Throwable e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private static void compareSwappedPair() throws Exception {
    reset(PAIR);
    Thread command = open("Compare Loads with Stretching...");
    await("the warning", () -> isRed(dialog().getMessage()));
    Button swap =
        parts(dialog(), Button.class)
            .filter(b -> b.getLabel().equals("Swap"))
            .findFirst()
            .orElseThrow();
    send(swap, new ActionEvent(swap, ActionEvent.ACTION_PERFORMED, ""));
    await("the warning's end", () -> !isRed(dialog().getMessage()));
    String recording = finish(command);
    System.out.println(
        "SHOWING "
            + Stream.of(Window.getWindows())
                .filter(Window::isShowing)
                .map(DialogUser::title)
                .sorted()
                .toList());
    System.out.println(
        "HEAD "
            + parts(WindowManager.getFrame("Network Links"), TextArea.class)
                .findFirst()
                .orElseThrow()
                .getText());
    macro("selectWindow('Network By globality');");
    System.out.println(
        "SELECTED "
            + WindowManager.getFrame("Network By globality").isShowing()
            + " "
            + WindowManager.getFrame("Network Links").isShowing());
    System.out.println("HIDDEN ROWS " + IJ.runMacro("return '' + Table.size('Network Nodes');"));
    String byHand = state();
    reset(PAIR);
    macro(recording);
    System.out.println("SWAP REPLAYS " + byHand.equals(state()) + " " + state());
  }

  private static void predictBySprings() throws Exception {
    reset(MenuUser.LATTICE);
    Thread command = open("Predict Link Loads...");
    TextField threshold = field("12");
    System.out.println("GLOBALITY " + threshold.isEnabled() + " " + field("0.1").isEnabled());
    EventQueue.invokeAndWait(() -> threshold.setText("no number"));
    await("the refusal", () -> !dialog().getButtons()[0].isEnabled());
    choose("springs");
    choose("pull apart");
    System.out.println("SPRINGS " + threshold.isEnabled() + " " + field("0.1").isEnabled());
    finish(command);
  }

  private static void correctTwoPictures() throws Exception {
    reset(PAIR + "makeSelection('point', newArray(9, 600, 580, 20), newArray(9, 20, 450, 460));");
    Thread command = open("Correct Perspective...");
    EventQueue.invokeAndWait(() -> Stream.of("60", "45").forEach(mm -> field("auto").setText(mm)));
    finish(command);
    macro("selectImage('synthetic-before.jpg');");
    finish(open("Correct Perspective..."));
    open("Measure Link Stretching...");
    System.out.println(
        "PAIRED " + parts(dialog(), Choice.class).limit(2).map(Choice::getSelectedItem).toList());
  }

  private static Thread open(String command) throws Exception {
    Thread thread = MenuUser.start(command);
    await("a dialog", () -> dialog() != null);
    return thread;
  }

  private static String finish(Thread command) throws Exception {
    int start = recorder.getText().length();
    answer();
    await("the result", () -> !command.isAlive());
    String recording = recorder.getText().substring(start);
    System.out.println("RECORDED " + recording);
    return recording;
  }

  private static boolean isRed(Component note) {
    return note.getForeground().getRed() > 2 * note.getForeground().getBlue();
  }

  private static String title(Window window) {
    return window instanceof java.awt.Frame frame ? frame.getTitle().replaceAll(" \\(.*", "") : "";
  }

  private static TextField field(String text) {
    return parts(dialog(), TextField.class)
        .filter(f -> f.getText().equals(text))
        .findFirst()
        .orElseThrow();
  }

  private static void choose(String words) throws Exception {
    List<Choice> offering =
        parts(dialog(), Choice.class)
            .filter(
                c ->
                    IntStream.range(0, c.getItemCount())
                        .mapToObj(c::getItem)
                        .anyMatch(words::equals))
            .toList();
    Choice choice = offering.get(0);
    choice.select(words);
    send(choice, new ItemEvent(choice, ItemEvent.ITEM_STATE_CHANGED, words, ItemEvent.SELECTED));
  }

  private static void send(Component target, AWTEvent event) throws Exception {
    EventQueue.invokeAndWait(() -> target.dispatchEvent(event));
  }

  static <T> Stream<T> parts(Component whole, Class<T> type) {
    return type.isInstance(whole)
        ? Stream.of(type.cast(whole))
        : whole instanceof Container container
            ? Stream.of(container.getComponents()).flatMap(part -> parts(part, type))
            : Stream.empty();
  }
}
