package dev.burnish.app.results;

import dev.burnish.mesh.files.FileTrouble;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps a second run out of a folder. The system drops the lock of a process that is killed. */
public final class FolderLock implements AutoCloseable {
  private final Path file;
  private final FileChannel channel;

  public FolderLock(Path folder) {
    file = folder.resolve(".burnish-lock");
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (isTaken(channel)) {
        channel.close();
        throw new BadInputException(
            folder + ": another run is writing its results here. Choose another folder with --out");
      }
    } catch (IOException e) {
      throw FileTrouble.writing(file, e);
    }
  }

  @Override
  public void close() {
    try (channel) {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw FileTrouble.writing(file, e);
    }
  }

  private static boolean isTaken(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException byThisProcess) {
      return true;
    } catch (IOException fileSystemWithoutLocks) {
      return false;
    }
  }
}
