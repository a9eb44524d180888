package org.floppynet.imagej;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.swing.JButton;
import javax.swing.JList;
import javax.swing.JTable;

/**
 * Goes from two open photos to a saved report with the real mouse and keys, and prints what it saw.
 */
final class AnalyzeUser {
  private static final String STEM = "synthetic-gripped-before_results";

  private AnalyzeUser() {}

  public static void main(String[] args) {
    try {
      ImageJ.main(new String[] {"-port0"});
      Recorder recorder = new Recorder(false);
      MenuUser.macro("run('Open Gripped Sample'); selectImage('synthetic-gripped-after.jpg');");
      int start = recorder.getText().length();
      Hands hands = new Hands();
      toReport(hands);
      String recording = recorder.getText().substring(start);
      ImagePlus before = WindowManager.getImage("synthetic-gripped-before.jpg");
      followLinks(hands, before, Path.of(args[0]));
      EventQueue.invokeAndWait(Hands.window()::dispose);
      replay(Path.of(args[0]), recording);
      System.exit(0);
    } catch (Throwable e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private static void toReport(Hands hands) throws Exception {
    IJ.getInstance().toFront();
    IJ.getInstance().requestFocus();
    MenuUser.await("the toolbar", IJ.getInstance()::isFocused);
    // AWT does not tell where its menus are. These keys stand for three clicks.
    hands.press(
        KeyEvent.VK_F10,
        KeyEvent.VK_LEFT,
        KeyEvent.VK_LEFT,
        KeyEvent.VK_LEFT,
        KeyEvent.VK_UP,
        KeyEvent.VK_RIGHT,
        KeyEvent.VK_ENTER);
    hands.clicks = 3;
    MenuUser.await(
        "the window",
        () -> Hands.window() != null && Hands.information().contains("press Analyze"));
    hands.click("Analyze");
    MenuUser.await(
        "the strain",
        () ->
            Hands.information().startsWith("Measured")
                && !Hands.isBusy()
                && Hands.onEventThread(
                    () ->
                        Hands.named(JButton.class, "Save figure, tables and report").isShowing()));
    System.out.println("FOUND " + Hands.information());
    hands.click("Save figure, tables and report");
    MenuUser.await("the files", () -> Hands.information().startsWith("Saved"));
    Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
    System.out.println(
        "CLICKS "
            + hands.clicks
            + " ON "
            + screen.width
            + "x"
            + screen.height
            + " FITS "
            + screen.contains(Hands.window().getBounds()));
    System.out.println(
        "SHOWING "
            + Arrays.stream(Frame.getFrames())
                .filter(Frame::isShowing)
                .map(frame -> frame.getTitle().replaceFirst(" \\(.*", ""))
                .sorted()
                .toList()
            + " OF "
            + Arrays.stream(Window.getWindows()).filter(Window::isShowing).count());
  }

  /** The plugin's classes are out of reach here, so the saved tables say where things are. */
  private static void followLinks(Hands hands, ImagePlus picture, Path home) throws Exception {
    ResultsTable nodes = ResultsTable.open(home.resolve(STEM + ".nodes.csv").toString());
    ResultsTable links = ResultsTable.open(home.resolve(STEM + ".links.csv").toString());
    JTable table = Hands.named(JTable.class, "results");
    int link = links.size() / 2;
    hands.click(picture.getCanvas(), Hands.at(picture, middle(nodes, links, link)));
    MenuUser.await("the link's row", () -> Hands.onEventThread(table::getSelectedRow) == link);
    System.out.println("POINTED " + Hands.information());

    int other = link - 2;
    hands.click(table, table.getCellRect(other, 1, true));
    MenuUser.await("the row's link", () -> hands.seesMarker(picture, middle(nodes, links, other)));
    System.out.println("MARKER MOVED " + !hands.seesMarker(picture, middle(nodes, links, link)));

    hands.click(table.getTableHeader(), table.getTableHeader().getHeaderRect(2));
    double[] strains = links.getColumn("strain");
    System.out.println(
        "SORTED "
            + Hands.onEventThread(
                () ->
                    table.getColumnName(2)
                        + " "
                        + (strains[table.convertRowIndexToModel(0)]
                            == Arrays.stream(strains).min().orElseThrow())));

    for (int row : new int[] {0, nodes.size() - 1}) {
      hands.click(
          picture.getCanvas(),
          Hands.at(
              picture, new Point2D.Double(nodes.getValue("x", row), nodes.getValue("y", row))));
    }
    MenuUser.await("the extensometer", () -> Hands.information().startsWith("Strain from node"));

    JList<?> views = Hands.named(JList.class, "views");
    hands.click(views, Hands.onEventThread(() -> views.getCellBounds(1, 1)));
    MenuUser.await("the modes", () -> Hands.information().contains("floppy modes"));
    JList<?> modes = Hands.named(JList.class, "modes");
    System.out.println("MODES " + Hands.onEventThread(() -> modes.getModel().getSize()));
  }

  private static Point2D middle(ResultsTable nodes, ResultsTable links, int link) {
    // Ids count from 1.
    int from = (int) links.getValue("source", link) - 1;
    int to = (int) links.getValue("target", link) - 1;
    return new Point2D.Double(
        (nodes.getValue("x", from) + nodes.getValue("x", to)) / 2,
        (nodes.getValue("y", from) + nodes.getValue("y", to)) / 2);
  }

  private static void replay(Path home, String recording) throws Exception {
    Path links = home.resolve(STEM + ".links.csv");
    String byHand = Files.readString(links);
    String page = Files.readString(home.resolve(STEM + ".html"));
    Files.delete(links);
    MenuUser.reset("run('Open Gripped Sample');" + recording);
    System.out.println("RECORDED " + recording.replace('\n', ' '));
    System.out.println("REPLAYS " + byHand.equals(Files.readString(links)));

    String macro =
        page.substring(page.indexOf("<pre>") + 5, page.indexOf("</pre>")).replace("&quot;", "\"");
    MenuUser.reset("run('Open Gripped Sample');" + macro);
    System.out.println(
        "PAGE REPEATS " + byHand.equals(Files.readString(home.resolve(STEM + "_again.links.csv"))));
  }
}
