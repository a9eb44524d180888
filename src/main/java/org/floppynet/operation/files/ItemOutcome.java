package org.floppynet.operation.files;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What became of one item of a batch. */
final class ItemOutcome {
  /** The words of the summary's column "status". */
  enum Status {
    OK,
    FAILED,
    /** It belongs to another part of the batch, which has not finished it. */
    WAITING
  }

  final BatchItem item;
  final Status status;

  /** The result in one sentence, or the error. */
  final String message;

  /** The cells of the item's own summary, by column. */
  final Map<String, String> summary;

  private final @Nullable Path thumbnail;

  ItemOutcome(BatchItem item, String headline, Map<String, String> summary, Path thumbnail) {
    this.item = item;
    this.status = Status.OK;
    this.message = headline;
    this.summary = summary;
    this.thumbnail = thumbnail;
  }

  /** An outcome with no results. */
  ItemOutcome(BatchItem item, Status status, String message) {
    this.item = item;
    this.status = status;
    this.message = message;
    this.summary = Collections.emptyMap();
    this.thumbnail = null;
  }

  Optional<Path> thumbnail() {
    return Optional.ofNullable(thumbnail);
  }

  String warnings() {
    return summary.getOrDefault("warnings", "");
  }
}
