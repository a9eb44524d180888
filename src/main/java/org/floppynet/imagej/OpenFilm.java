package org.floppynet.imagej;

import ij.ImagePlus;
import ij.plugin.PlugIn;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.imagej.window.FailureGuard;
import org.floppynet.io.PictureFiles;
import org.floppynet.io.picture.FrameFiles;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Source;

/** Opens a film with our readers, since ImageJ has none for MP4 and garbles some GIFs. */
@Internal
public final class OpenFilm implements PlugIn, Operation {
  private static final String TITLE = "Open Film";

  private static final Option<Optional<Path>> FILE =
      Option.path(
          "file",
          "Film",
          Option.Kind.FILE,
          "An MP4, MOV, AVI or GIF film, an OME-TIFF, or any picture that the command line reads.");
  private static final Option<Optional<Path>> FOLDER =
      Option.path(
          "folder",
          "Or a folder of frames",
          Option.Kind.FOLDER,
          "Numbered pictures, which are taken in their natural order.");

  @Override
  public Description describe() {
    return new Description(
            "",
            TITLE,
            Description.Inputs.NONE,
            "Opens a film or a folder of frames as a stack, whose frames are read when they are needed.")
        .options(FILE, FOLDER);
  }

  @Override
  public List<String> certainFiles(Request request) {
    return Collections.emptyList();
  }

  @Override
  public Result run(Request request) {
    Optional<Path> file = request.get(FILE);
    Optional<Path> folder = request.get(FOLDER);
    if (file.isPresent() == folder.isPresent()) {
      throw new InputException("Choose either a film, as file, or a folder of frames.");
    }
    List<Path> files = FrameFiles.expand(Collections.singletonList(file.orElseGet(folder::get)));
    ImagePlus film =
        files.size() == 1 ? PictureFiles.open(files.get(0)) : PictureFiles.openFrames(files);
    film.setProperty(Source.OPENED_FROM, file.orElseGet(folder::get).toAbsolutePath());
    Result opened = new Result().picture(film).savedAs(Collections.emptyList());
    PictureFiles.warnings(film).forEach(opened::warn);
    return opened.say("Opened " + film.getTitle() + ".");
  }

  @Override
  public void run(String unused) {
    FailureGuard.guard(TITLE, () -> new CommandInvocation(this).run());
  }
}
