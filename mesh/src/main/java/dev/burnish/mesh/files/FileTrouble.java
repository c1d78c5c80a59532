package dev.burnish.mesh.files;

import dev.burnish.spi.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;

/** Says in plain words why a file could not be read or written. */
public final class FileTrouble {
  /** Work on a file. */
  @FunctionalInterface
  public interface Work {
    void run() throws IOException;
  }

  private FileTrouble() {}

  public static BadInputException reading(Path path, IOException failure) {
    String reason = failure instanceof NoSuchFileException ? "no such file" : reason(path, failure);
    return new BadInputException(path + ": cannot be read: " + reason, failure);
  }

  public static BadInputException writing(Path path, IOException failure) {
    return new BadInputException(path + ": cannot be written: " + reason(path, failure), failure);
  }

  /** Does the work, and throws what {@link #writing} says if it fails. */
  public static void whileWriting(Path path, Work work) {
    try {
      work.run();
    } catch (IOException failure) {
      throw writing(path, failure);
    }
  }

  public static String reason(Path path, IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (Files.isDirectory(path)) {
      return "it is a folder";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such folder";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    if (failure instanceof EOFException || failure instanceof ZipException) {
      return "the gzip data is " + (failure instanceof EOFException ? "truncated" : "damaged");
    }
    return String.valueOf(
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
  }
}
