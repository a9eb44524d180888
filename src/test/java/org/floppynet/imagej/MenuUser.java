package org.floppynet.imagej;

import ij.Executer;
import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.gui.Plot;
import ij.gui.Toolbar;
import ij.plugin.GifWriter;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import ij.text.TextWindow;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.TextField;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.io.File;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Runs inside a plain ImageJ and uses its menu and dialogs, with the Macro Recorder open. For each
 * command it prints the recording, and the state after the command and after its replay.
 */
final class MenuUser {
  private static final String SAMPLE = "run('Open Sample Network');";
  static final String LATTICE = "run('Generate Network...', 'kind=lattice columns=5 rows=5');";

  /** A title that would be macro code, and break the options, if it were recorded as it is. */
  private static final String ODD_TITLE = "a] \"); exit(); //'s";

  /** A late activation of a window would still be recorded. */
  private static final int WINDOWS_SETTLE_MILLIS = 200;

  private static Recorder recorder;
  static String folder;

  private MenuUser() {}

  public static void main(String[] args) {
    try {
      folder = args[0];
      ImageJ.main(new String[] {"-port0"});
      recorder = new Recorder();
      useEveryCommand();
      stopWithEsc();
      System.exit(0);
    } catch (Throwable e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private static void useEveryCommand() throws Exception {
    String file = folder + "nets/net [1].graphml";
    String renamed =
        SAMPLE
            + "selectImage('synthetic-after.jpg'); rename(\""
            + Recorder.fixString(ODD_TITLE)
            + "\"); selectImage('synthetic-before.jpg');";
    use("Open Sample Network", "");
    use("Open Gripped Sample", "");
    use("Open Film...", "", "", gif());
    use("Extract Network...", SAMPLE, "15", "25");
    use("Set Fixed Nodes...", LATTICE + "makeRectangle(0, 0, 300, 900);");
    use("Edit Network", LATTICE);
    use("Undo Network Edit", LATTICE + "run('Edit Network', 'action=delete_node node=7');");
    use("Floppy Modes...", LATTICE);
    use("Globality Map...", LATTICE, "100", "7");
    use("Predict Link Loads...", SAMPLE, "12", "8.5");
    use(
        "Correct Perspective...",
        "newImage('view', '8-bit ramp', 90, 70, 1); makePolygon(9, 9, 80, 12, 78, 60, 7, 58);",
        "auto",
        "40",
        "auto",
        "30");
    use("Measure Link Stretching...", renamed);
    use("Compare Loads with Stretching...", SAMPLE);
    String measured = SAMPLE + "run('Measure Link Stretching...');";
    use("Extensometer...", measured, "", "3", "", "40");
    use("Show Result...", measured);
    use("Save Report...", measured, "", folder + "report");
    use("Simulate Network Deformation...", LATTICE, "0.1", "0.05");
    use("Rigidify Network...", LATTICE);
    use("Reach Target with Modes...", "run('Generate Network...', 'kind=arm');");
    use("Generate Network...", "", "1", "5");
    use("Export Network...", LATTICE + "File.delete('" + file + "');", "", file);
    use("Import Network...", "", "", file);
    use("Batch Analyze Networks...", "", "", folder + "nets");
    use("Send Network to ROI Manager...", LATTICE);
  }

  /** In the dialog, the first text field that shows {@code typed[0]} gets {@code typed[1]}. */
  private static void use(String command, String setUp, String... typed) throws Exception {
    reset(setUp);
    Thread.sleep(WINDOWS_SETTLE_MILLIS);
    int start = recorder.getText().length();
    Thread thread = start(command);
    if (command.endsWith("...")) {
      answer(typed);
    }
    await(command, () -> !thread.isAlive());
    if (command.equals("Edit Network")) {
      doubleClickOnTheSheet();
    }
    Thread.sleep(WINDOWS_SETTLE_MILLIS);
    String recording = recorder.getText().substring(start);
    String byHand = state();
    reset(setUp);
    macro(recording);
    System.out.println(
        String.join("\t", "USED", command, recording.replace('\n', ' '), byHand, state()));
  }

  static Thread start(String command) {
    Thread thread = new Thread(new Executer(command), command);
    thread.start();
    return thread;
  }

  static void answer(String... typed) throws Exception {
    await("a dialog", () -> dialog() != null);
    GenericDialog dialog = dialog();
    EventQueue.invokeAndWait(
        () -> {
          for (int k = 0; k < typed.length; k += 2) {
            String old = typed[k];
            Arrays.stream(dialog.getStringFields().toArray())
                .map(TextField.class::cast)
                .filter(field -> field.getText().equals(old))
                .findFirst()
                .orElseThrow()
                .setText(typed[k + 1]);
          }
          dialog.actionPerformed(new ActionEvent(dialog.getButtons()[0], 0, "OK"));
        });
  }

  private static void doubleClickOnTheSheet() throws Exception {
    ImagePlus picture = IJ.getImage();
    String before = picture.getProp("floppynet.network");
    Component canvas = picture.getCanvas();
    int button = InputEvent.BUTTON1_DOWN_MASK;
    MouseEvent press = new MouseEvent(canvas, MouseEvent.MOUSE_PRESSED, 0, button, 9, 9, 2, false);
    EventQueue.invokeAndWait(() -> Toolbar.getPlugInTool().mousePressed(picture, press));
    await("the edit", () -> recorder.getText().contains("add_node"));
    if (before.equals(picture.getProp("floppynet.network"))) {
      throw new AssertionError("The tool changed nothing");
    }
    IJ.setTool("rectangle");
  }

  private static String gif() {
    ImagePlus film = IJ.createImage("film", "8-bit ramp", 60, 40, 3);
    GifWriter.save(film, folder + "film.gif");
    return folder + "film.gif";
  }

  private static void stopWithEsc() throws Exception {
    reset("run('Generate Network...', 'kind=lattice columns=40 rows=40');");
    String before = state() + recorder.getText();
    Thread thread = start("Globality Map...");
    answer("7", "1000000");
    await("the work", () -> IJ.getImage().isLocked());
    ImageJ window = IJ.getInstance();
    KeyEvent esc = new KeyEvent(window, KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_ESCAPE, (char) 27);
    await(
        "Esc",
        () -> {
          window.keyPressed(esc);
          return !thread.isAlive();
        });
    System.out.println("UNCHANGED BY ESC " + before.equals(state() + recorder.getText()));
  }

  static void reset(String setUp) throws Exception {
    macro("close('*');");
    if (Hands.window() != null) {
      EventQueue.invokeAndWait(Hands.window()::dispose);
    }
    for (Frame frame : WindowManager.getNonImageWindows()) {
      if (frame instanceof TextWindow table) {
        table.close(false);
      } else if (frame instanceof RoiManager manager) {
        manager.reset();
      }
    }
    macro(setUp);
  }

  static void macro(String code) throws Exception {
    Thread thread = new Thread(() -> IJ.runMacro(code), "Run$_Macro$");
    thread.start();
    await(code, () -> !thread.isAlive());
  }

  /**
   * The images but for figures, the current one's network and overlay, the tables, the ROIs and the
   * files.
   */
  static String state() throws Exception {
    StringBuilder state =
        new StringBuilder(
            Arrays.stream(WindowManager.getImageTitles())
                    .map(WindowManager::getImage)
                    .filter(
                        image ->
                            image.getProperty("floppynet.output") == null
                                && image.getProperty(Plot.PROPERTY_KEY) == null)
                    .count()
                + " images");
    ImagePlus picture = WindowManager.getCurrentImage();
    if (picture != null) {
      state
          .append(", current ")
          .append(picture.getTitle())
          .append(", network ")
          .append(String.valueOf(picture.getProp("floppynet.network")).hashCode());
      state
          .append(", overlay ")
          .append(
              picture.getOverlay() == null
                  ? 0
                  : Arrays.stream(picture.getOverlay().toArray())
                      .filter(roi -> !roi.getClass().getName().endsWith("SelectionMarker"))
                      .count());
    }
    for (String title : new String[] {"Network Nodes", "Network Links"}) {
      if (WindowManager.getFrame(title) instanceof TextWindow table) {
        state.append(", table ").append(table.getTextPanel().getText().hashCode());
      }
    }
    RoiManager manager = RoiManager.getInstance();
    state.append(", ROIs ").append(manager == null ? 0 : manager.getCount());
    File exported = new File(folder, "nets/net [1].graphml");
    return state
        + ", file "
        + (exported.exists() ? Files.readString(exported.toPath()).hashCode() : 0);
  }

  static GenericDialog dialog() {
    return (GenericDialog)
        Arrays.stream(Window.getWindows())
            .filter(window -> window instanceof GenericDialog && window.isShowing())
            .findFirst()
            .orElse(null);
  }

  static void await(String what, BooleanSupplier done) throws InterruptedException {
    for (int waited = 0; !done.getAsBoolean(); waited++) {
      if (waited > 2400) {

        throw new AssertionError("Still waiting for " + what + ". Error: " + IJ.getErrorMessage());
      }
      Thread.sleep(25);
    }
  }
}
