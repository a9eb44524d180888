package org.floppynet.imagej;

import static org.floppynet.imagej.MenuUser.answer;
import static org.floppynet.imagej.MenuUser.await;
import static org.floppynet.imagej.MenuUser.macro;
import static org.floppynet.imagej.MenuUser.reset;
import static org.floppynet.imagej.MenuUser.start;
import static org.floppynet.imagej.MenuUser.state;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.text.TextWindow;
import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs inside a plain ImageJ, does what could lose work, and prints what became of it. */
final class CarefulUser {
  private static final String DELETE = "run('Edit Network', 'action=delete_node node=7');";

  private CarefulUser() {}

  public static void main(String[] args) {
    try {
      MenuUser.folder = args[0];
      ImageJ.main(new String[] {"-port0"});
      undoEdit();
      extractAgain();
      exportOverOwnFile();
      failToSave();
      closeDuringRun();
      System.exit(0);
    } catch (Throwable e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private static void say(String what, boolean holds) {
    System.out.println("CHECK " + what + ": " + holds);
  }

  private static String everything() throws Exception {
    StringBuilder all = new StringBuilder(state());
    for (String title : new String[] {"Network Summary", "Network Modes"}) {
      all.append(
          WindowManager.getFrame(title) instanceof TextWindow table
              ? table.getTextPanel().getText()
              : "none");
    }
    return all.toString();
  }

  private static void undoEdit() throws Exception {
    reset(MenuUser.LATTICE + "run('Floppy Modes...');");
    String before = everything();
    boolean clean = !IJ.getImage().changes;
    macro(DELETE);
    say(
        "an edit is an unsaved change",
        clean && IJ.getImage().changes && !before.equals(everything()));
    macro("run('Undo Network Edit');");
    say("undo brings the results back", before.equals(everything()));
  }

  private static void extractAgain() throws Exception {
    reset("run('Open Sample Network'); run('Extract Network...');" + DELETE);
    String corrected = state();
    replace("Extract Network...", false);
    say("declining keeps the corrections", corrected.equals(state()));
    replace("Extract Network...", true);
    boolean replaced = !corrected.equals(state());
    macro("run('Undo Network Edit');");
    say("extracting again can be undone", replaced && corrected.equals(state()));
  }

  private static void exportOverOwnFile() throws Exception {
    Path own = Files.writeString(Path.of(MenuUser.folder, "own.svg"), "mine");
    reset(MenuUser.LATTICE);
    replace("Export Network...", false, "", own.toString());
    say("declining keeps the file", Files.readString(own).equals("mine"));
    replace("Export Network...", true, "", own.toString());
    say("agreeing replaces it", Files.readString(own).contains("<svg"));
  }

  /** Answers a command's dialog, and then its question. */
  private static void replace(String command, boolean agree, String... typed) throws Exception {
    Thread thread = start(command);
    answer(typed);
    await(
        "the question",
        () ->
            MenuUser.dialog() != null
                && MenuUser.dialog().isModal()
                && MenuUser.dialog().isActive());
    GenericDialog question = MenuUser.dialog();
    EventQueue.invokeAndWait(
        () ->
            question.actionPerformed(new ActionEvent(question.getButtons()[agree ? 0 : 1], 0, "")));
    await(command, () -> !thread.isAlive());
  }

  /** This file is not certain to be written, so the command fails only after its work. */
  private static void failToSave() throws Exception {
    Files.writeString(Path.of(MenuUser.folder, "r.curve.csv"), "mine");
    reset(MenuUser.LATTICE + "run('Floppy Modes...');");
    String before = everything();
    IJ.redirectErrorMessages();
    Thread script =
        new Thread(
            () ->
                IJ.run(
                    "Simulate Network Deformation...",
                    "curve_points=2 out=[" + MenuUser.folder + "r]"));
    script.start();
    await("the refusal", () -> !script.isAlive());
    say("a macro is refused", String.valueOf(IJ.getErrorMessage()).contains("overwrite=true"));
    say(
        "a refusal changes nothing",
        before.equals(everything()) && !Files.exists(Path.of(MenuUser.folder, "r.png")));
  }

  private static void closeDuringRun() throws Exception {
    reset("run('Generate Network...', 'kind=lattice columns=40 rows=40 tables=false');");
    ImagePlus picture = IJ.getImage();
    Thread thread = start("Globality Map...");
    answer("100", "1000000");
    await("the work", picture::isLocked);
    picture.close();
    await("the end", () -> !thread.isAlive());
    say(
        "closing just cancels",
        IJ.getErrorMessage() == null
            && IJ.getLog() == null
            && WindowManager.getFrame("Network Nodes") == null);
  }
}
