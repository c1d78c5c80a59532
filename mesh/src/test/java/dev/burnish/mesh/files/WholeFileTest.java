package dev.burnish.mesh.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
  @TempDir Path folder;

  @Test
  void failureHalfWayLeavesTheOldFileAndNoOther() throws IOException {
    Path old = Files.writeString(folder.resolve("old"), "old");
    for (Path file : List.of(old, folder.resolve("new"))) {
      assertThrows(
          IOException.class,
          () ->
              WholeFile.replace(
                  file,
                  stream -> {
                    stream.write(new byte[1 << 20]);
                    assertTrue(Stream.of(folder.toFile().list()).anyMatch(WholeFile::isDraft));
                    throw new IOException("No space left on device");
                  }));
    }
    assertEquals("old", Files.readString(old));
    assertEquals(List.of(old), listing(folder));
  }

  @Test
  void linksAndPermissionsStay() throws IOException {
    Path file = folder.resolve("file");
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
    WholeFile.write(link, "first");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    WholeFile.write(link, "second");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("second", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));

    Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
    assertThrows(BadInputException.class, () -> WholeFile.write(circle, "third"));
  }

  @Test
  void anInterruptedThreadStillWrites() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Thread.currentThread().interrupt();
    try {
      WholeFile.write(file, "new");
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertEquals("new", Files.readString(file));
  }

  @Test
  void contentMayCloseItsStream() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    WholeFile.replace(
        file,
        stream -> {
          stream.write('a');
          stream.close();
        });
    assertEquals("a", Files.readString(file));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void pipesAndRedirectedOutputAreWrittenInPlace() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    Process reader = new ProcessBuilder("cat", pipe.toString()).start();
    WholeFile.write(pipe, "a");
    assertFalse(Files.isRegularFile(pipe));
    assertEquals('a', reader.getInputStream().read());

    Path log = folder.resolve("log");
    Process shell = new ProcessBuilder("cat").redirectOutput(log.toFile()).start();
    try (OutputStream more = shell.getOutputStream()) {
      WholeFile.write(Path.of("/proc/" + shell.pid() + "/fd/1"), "ab");
      more.write('c');
    }
    shell.waitFor();
    assertEquals("cb", Files.readString(log));
  }

  private static List<Path> listing(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
