package org.floppynet.io.output;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;

/**
 * Replaces several files of one folder together. The new ones are written into a hidden folder
 * first, so a full disk or a kill leaves the old ones untouched. Only renaming follows: all old
 * files leave before any new one comes, so the two are never mixed. If a kill falls among the
 * renamings, the next use of the same stem completes one set or the other.
 */
@Internal
public final class StagedFiles implements AutoCloseable {
  private static final String NEW = "new";
  private static final String OLD = "old";

  /** What {@link #NEW} is renamed to, once all old files have left. */
  private static final String READY = "ready";

  /** The file that marks a set as whole. It leaves first and comes last. */
  private static final String MARK = ".summary.csv";

  private final Path stem;
  private final Path work;
  private final FileChannel lock;

  private final Thread onExit = new Thread(this::discard);
  private boolean discarded;

  private StagedFiles(Path stem, Path work, FileChannel lock) {
    this.stem = stem;
    this.work = work;
    this.lock = lock;
  }

  /** Starts a set of files beside a stem. Creates missing folders. */
  public static StagedFiles beside(Path stem) {
    try {
      for (int attempt = 1; ; attempt++) {
        Path work = stem.resolveSibling("." + stem.getFileName() + ".part" + attempt);
        boolean leftOver = Files.isDirectory(work);
        Files.createDirectories(work);
        FileChannel lock =
            FileChannel.open(
                work.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (acquire(lock, leftOver)) {
          StagedFiles staged = new StagedFiles(stem, work, lock);
          staged.start();
          return staged;
        }
        lock.close();
      }
    } catch (IOException e) {
      throw WriteErrors.cannotWrite(stem, e);
    }
  }

  /** Whether no other run works in the folder. Some network drives have no locks. */
  private static boolean acquire(FileChannel lock, boolean leftOver) {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      return !leftOver;
    }
  }

  private void start() throws IOException {
    try {
      moveBack(Files.isDirectory(work.resolve(READY)) ? READY : OLD);
      clear();
      Files.createDirectory(work.resolve(NEW));
      Files.createDirectory(work.resolve(OLD));
    } catch (IOException e) {
      lock.close();
      throw e;
    }
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** Fails now if nothing can be written beside a stem. Leaves no trace. */
  public static void requireWritable(Path stem) {
    Path first = stem.toAbsolutePath();
    while (first.getParent() != null && !Files.exists(first.getParent())) {
      first = first.getParent();
    }
    String probe =
        "." + stem.getFileName() + "." + UUID.randomUUID().toString().substring(0, 8) + ".part";
    try {
      if (first.getParent() != null && !Files.isDirectory(first.getParent())) {
        throw new FileAlreadyExistsException(first.getParent().toString());
      }
      Files.delete(Files.createFile(first.resolveSibling(probe)));
    } catch (IOException e) {
      throw WriteErrors.cannotWrite(stem, e);
    }
  }

  /** Has a writer make the file of this name, out of sight. Returns where that lies for now. */
  public Path write(String name, Consumer<Path> writer) {
    Path file = work.resolve(NEW).resolve(name);
    try {
      writer.accept(file);
    } catch (InputException e) {
      String folder = stem.getParent() == null ? "" : stem.getParent() + File.separator;
      throw new InputException(
          e.getMessage().replace(work.resolve(NEW) + File.separator, folder), e);
    }

    return file;
  }

  /**
   * Removes the outdated files, and then brings in those that were written, each in its order. If
   * that fails, as when another program holds a file, the old set is put back.
   */
  public synchronized void commit(List<String> outdated, List<String> written) {
    if (discarded) {
      throw new CancellationException();
    }
    Deque<Path[]> done = new ArrayDeque<>();
    Path file = stem;
    try {
      for (String name : outdated) {
        file = stem.resolveSibling(name);
        try {
          move(file, work.resolve(OLD).resolve(name), done);
        } catch (NoSuchFileException alreadyGone) {
          // The parts of a shared batch replace its summary at the same time.
        }
      }
      move(work.resolve(NEW), work.resolve(READY), done);
      for (String name : written) {
        file = stem.resolveSibling(name);
        move(work.resolve(READY).resolve(name), file, done);
      }
    } catch (IOException e) {
      undo(done, e);
      throw WriteErrors.cannotWrite(file, e);
    }
  }

  private static void move(Path from, Path to, Deque<Path[]> done) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    done.push(new Path[] {from, to});
  }

  private void undo(Deque<Path[]> done, IOException cause) {
    try {
      for (Path[] step : done) {
        Files.move(step[1], step[0], StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      // The hidden folder stays, and the next run completes a set from it.
      discarded = true;
      cause.addSuppressed(e);
    }
  }

  private void moveBack(String part) throws IOException {
    List<Path> files = entries(work.resolve(part));
    files.sort(Comparator.comparing(file -> file.toString().endsWith(MARK)));
    for (Path file : files) {
      Path place = stem.resolveSibling(file.getFileName());
      if (!Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
        Files.move(file, place, StandardCopyOption.ATOMIC_MOVE);
      }
    }
  }

  private void clear() throws IOException {
    // The old files go before the sign that they are outdated.
    for (String part : Arrays.asList(OLD, NEW, READY)) {
      for (Path file : entries(work.resolve(part))) {
        Files.deleteIfExists(file);
      }
      Files.deleteIfExists(work.resolve(part));
    }
  }

  private static List<Path> entries(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return new ArrayList<>();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.collect(Collectors.toCollection(ArrayList::new));
    }
  }

  /** On Ctrl+C this waits for any renaming to end. */
  private synchronized void discard() {
    try {
      try (FileChannel held = lock) {
        if (discarded || !held.isOpen()) {
          return;
        }
        discarded = true;
        clear();
      }
      Files.deleteIfExists(work.resolve("lock"));
      Files.deleteIfExists(work);
    } catch (IOException leftForTheNextRun) {
      // The files that the user sees are right all the same.
    }
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook is running already.
    }
  }
}
