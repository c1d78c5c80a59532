package dev.burnish.mesh.files;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file whole or not at all: a draft beside it takes its name once it is complete. A
 * symbolic link stays, and the file that it leads to is replaced, with its permissions kept. A
 * device or a pipe, such as {@code /dev/stdout}, is simply written to.
 */
public final class WholeFile {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int MOST_LINKS = 40;

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of it to a buffered stream, which it may close or leave open. */
    void writeTo(OutputStream stream) throws IOException;
  }

  private WholeFile() {}

  /** Writes text as UTF-8, as {@link #write(Path, Content)} does. */
  public static void write(Path file, CharSequence text) {
    write(file, stream -> stream.write(text.toString().getBytes(StandardCharsets.UTF_8)));
  }

  /** Like {@link #replace(Path, Content)}, but a failure is bad input, in plain words. */
  public static void write(Path file, Content content) {
    FileTrouble.whileWriting(file, () -> replace(file, content));
  }

  /** Writes a file, new or not. After any failure, the old one is as it was. */
  public static void replace(Path file, Content content) throws IOException {
    Path target = behindLinks(file);
    boolean exists = Files.exists(target);
    if (isOpenStream(target) || (exists && !Files.isRegularFile(target))) {
      try (OutputStream stream = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
        fill(stream, content);
      }
      return;
    }
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    String random = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".burnish-" + random + ".part");
    Files.createFile(draft);
    try {
      draft.toFile().deleteOnExit();
      // Unlike a channel, this stream also serves a thread whose solve was interrupted.
      try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
        if (exists) {
          copyRights(target, draft);
        }
        fill(stream, content);
        // Waiting for the disk is worth it only where a power cut could cost a good file.
        if (exists) {
          stream.getFD().sync();
        }
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Returns whether a file is named as a draft, which only a killed process leaves behind. */
  public static boolean isDraft(String fileName) {
    return fileName.matches("\\.burnish-[0-9a-f]{16}\\.part");
  }

  private static void fill(OutputStream sink, Content content) throws IOException {
    OutputStream stream =
        new BufferedOutputStream(sink, BUFFER_BYTES) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    content.writeTo(stream);
    stream.flush();
  }

  /** Unlike the real path, this need not exist yet. */
  private static Path behindLinks(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path) && !isOpenStream(path); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links lead in a circle");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  /** A shell that has opened a file for us would go on writing to the old one. */
  private static boolean isOpenStream(Path path) throws IOException {
    Path folder = path.getParent();
    return folder != null && folder.toRealPath().toString().matches("/(dev|proc/.*)/fd");
  }

  private static void copyRights(Path from, Path to) throws IOException {
    PosixFileAttributeView draft = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (draft == null) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    try {
      draft.setPermissions(old.permissions());
      draft.setGroup(old.group());
      draft.setOwner(old.owner());
    } catch (FileSystemException notOursToSet) {
      // Some disks have no permissions, and only root may give a file away.
    }
  }
}
