package dev.burnish.mesh.files;

import dev.burnish.spi.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;

/** Says in plain words why a file could not be read or written. */
public final class FileTrouble {
  private FileTrouble() {}

  public static BadInputException reading(Path path, IOException failure) {
    String reason = failure instanceof NoSuchFileException ? "no such file" : reason(path, failure);
    return new BadInputException(path + ": cannot be read: " + reason + ".", failure);
  }

  public static BadInputException writing(Path path, IOException failure) {
    String reason =
        failure instanceof NoSuchFileException ? "no such folder" : reason(path, failure);
    return new BadInputException(path + ": cannot be written: " + reason + ".", failure);
  }

  private static String reason(Path path, IOException failure) {
    if (Files.isDirectory(path)) {
      return "it is a folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof EOFException) {
      return "the gzip data is truncated";
    }
    if (failure instanceof ZipException) {
      return "the gzip data is damaged";
    }
    return String.valueOf(
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
  }
}
