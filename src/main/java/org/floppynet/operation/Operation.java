package org.floppynet.operation;

import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import org.floppynet.common.Internal;

/** One command of the product. It keeps no state, so it can run on several threads at once. */
public interface Operation {
  Description describe();

  /**
   * Computes the result. It shows nothing and changes no picture: front ends do that afterwards, so
   * an error or a cancellation leaves everything as it was.
   *
   * @throws org.floppynet.common.InputException for anything the user can put right
   */
  Result run(Request request);

  /**
   * The endings of the files that a request's result is sure to have, so that they can be checked
   * before the work. Any others are checked before they are written.
   */
  @Internal
  default List<String> certainFiles(Request request) {
    return ResultFiles.usualAnd();
  }

  /** The titles of further images that it draws on if they are open, after the first input. */
  @Internal
  default List<String> otherPictures(ImagePlus first) {
    return Collections.emptyList();
  }
}
