package dev.burnish.mesh.readers;

import static dev.burnish.mesh.Meshes.assertRefused;
import static dev.burnish.mesh.Meshes.assertSame;
import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.MeshQuality;
import dev.burnish.mesh.Su2Writer;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The SU2 reader, and through it the repairs and refusals that all formats share. */
class Su2Test {
  private static final String STRIP =
      """
      NDIME= 2
      NELEM= 3
      9 0 1 4 3
      5 1 2 5
      5 1 5 4
      NPOIN= 6
      0 0
      1 0
      2 0
      0 1
      1 1
      2 1
      NMARK= 2
      MARKER_TAG= paroi é
      MARKER_ELEMS= 2
      3 0 1
      3 1 2
      MARKER_TAG= far
      MARKER_ELEMS= 4
      3 2 5
      3 5 4
      3 4 3
      3 3 0
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "NDIME= 2|% NPOIN= 3/NZONE= 1/IZONE= 1//NDIME=2 % plane",
        "NPOIN= 6|a stray remark/NPOIN= 6\t6",
        "9 0 1 4 3|\t9\t0\t1 4 3 0",
        "/2 1/|/0.2D+01 1.0d0 5/",
        "MARKER_TAG= far|MARKERTAG= far",
        "MARKER_ELEMS= 4|MARKER_ELEM= 4",
        "/1 0/|/1 0 1 % a corner/",
        "3 3 0/|3 3 0",
        "3 3 0/|3 3 0/NPERIODIC= 1/PERIODIC_INDEX= 0/0 0 0/FFD_NBOX= 1/FFD_TAG= 0/0 0/"
      })
  void quirksChangeNothing(String from, String to) throws IOException {
    Mesh clean = MeshFile.read(write(STRIP)).mesh();
    MeshFile file = MeshFile.read(edited(from, to));
    assertSame(file.mesh(), clean);
    assertThat(file.notes()).isEmpty();
  }

  @Test
  void pointsMayComeFirstAndAnglesMayBeOffset() throws IOException {
    Mesh clean = MeshFile.read(write(STRIP)).mesh();
    String cells = STRIP.substring(STRIP.indexOf("NELEM"), STRIP.indexOf("NPOIN"));
    MeshFile file =
        MeshFile.read(
            write(
                STRIP
                    .replace(cells, "AOA_OFFSET= 1.5\nAOS_OFFSET= -2\n")
                    .replace("NMARK", cells + "NMARK")));
    assertSame(file.mesh(), clean);
    assertThat(List.of(file.alphaOffset(), file.sideslipOffset())).containsExactly(1.5, -2.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void encodingsLineEndsAndLocalesChangeNothing(String charset) throws IOException {
    Mesh clean = MeshFile.read(write(STRIP)).mesh();
    String text = (charset.startsWith("UTF") ? "\uFEFF" : "") + STRIP.replace("\n", "\r\n");
    Path path = Files.writeString(folder.resolve("my mesh.txt"), text, Charset.forName(charset));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Su2Writer.write(path, MeshFile.read(path).mesh());
      assertSame(MeshFile.read(path).mesh(), clean);
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5 1 2 5|5 1 5 2|Reoriented 1 inverted cell.",
        "5 1 2 5|9 1 2 5 5|Simplified 1 collapsed cell.",
        "NPOIN= 6/0 0/1 0/2 0/0 1/1 1/2 1|NPOIN= 7/0 0/1 0/2 0/0 1/1 1/2 1/9 9|Dropped 1 unused point.",
        "/0 0/|/0 0 0.0 0/|Ignored the spare z coordinate of a 2D mesh.",
        "/1 0/2 0/|/1 0 0 1/2 0 0.5 2/|'Ignored z, which varies from 0 to 0.5, since NDIME= 2.'",
        "/1 0/2 0/|/1 0 7 1/2 0 9 2/|'Ignored z, which varies from 7 to 9, since NDIME= 2.'",
        "ELEMS= 2/|ELEMS= 3/3 1 0/|Dropped 1 repeated boundary face.",
        "NMARK= 2|NMARK= 3/MARKER_TAG= none/MARKER_ELEMS= 0|Dropped boundary 'none', which has no faces."
      })
  void whatHasOneMeaningIsRepairedAndSaid(String from, String to, String note) throws IOException {
    Mesh clean = MeshFile.read(write(STRIP)).mesh();
    MeshFile file = MeshFile.read(edited(from, to));
    assertSame(file.mesh(), clean);
    assertThat(MeshQuality.of(file.mesh()).volume()).isEqualTo(2);
    assertThat(file.notes()).containsExactly(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ELEMS= 4/3 2 5|ELEMS= 3|line 4: there is a hole in the boundary at (2, 0.5)",
        "3 2 5|3 2 3|line 20: the line at (1, 0.5) of boundary 'far' is not a face of any cell",
        "ELEMS= 4|ELEMS= 5/3 1 4|line 20: the line at (1, 0.5) of boundary 'far' lies inside",
        "ELEMS= 4|ELEMS= 5/3 0 1|of boundary 'far' is also in 'paroi é'",
        "9 0 1 4 3|9 0 1 3 4|line 3: the quadrilateral at (0.5, 0.5) is tangled",
        "/2 0/|/0.5 0.5/|overlaps the cell at line 4; one is tangled or repeated. Old versions of Gmsh",
        "NELEM= 3|NELEM= 4/5 1 2 5|line 18: the line at (1.5, 0) of boundary 'paroi é' has two cells on one side",
        "/2 0/|/3 2/|line 4: the triangle at (2, 1) has no volume",
        "5 1 2 5|22 1 2 5 0 0 0|line 4: element type 22 is high-order",
        "5 1 2 5|10 1 2 5 0|line 4: a tetrahedron cannot be among the cells of a 2D mesh",
        "5 1 2 5|5 1 2 6|line 4: there is no vertex 6; they are numbered 0 to 5",
        "5 1 2 5|5 1 2|line 4: the line ends where a vertex number should be",
        "/1 1/|/1 NaN/|line 11: found 'NaN' where a coordinate should be",
        "NPOIN= 6|NPOIN= 2000000000|line 6: the header claims 2000000000 points",
        "NPOIN= 6|NPOIN= 5|line 12: there are more points than NPOIN= says",
        "NELEM= 3|NELEM= 4|line 6: only 3 of the 4 cells",
        "NMARK= 2|NMARK= 1|line 18: there are more markers than NMARK= says",
        "NDIME= 2|NZONE= 2/NDIME= 2|line 1: the file has 2 zones",
        "TAG= far|TAG= SEND_RECEIVE|partitioned or periodic",
        "3 3 0|3 3 0/NPERIODIC= 3|periodic"
      })
  void theRestIsRefusedWithItsPlace(String from, String to, String message) throws IOException {
    assertRefused(edited(from, to), "strip.su2, line", message);
  }

  @Test
  void otherFilesAreNamedForWhatTheyAre() throws IOException {
    assertRefused(write(" \n"), "empty");
    assertRefused(write("a wing\n"), "is not an SU2, Gmsh");
    assertRefused(write("solid wing\n"), "STL holds only a surface");
    assertRefused(write("version https://git-lfs.github.com/spec/v1\n"), "Git LFS pointer");
    assertRefused(folder, "it is a folder");
    assertRefused(folder.resolve("absent.su2"), "no such file");
  }

  /** In both arguments a slash stands for the end of a line. */
  private Path edited(String from, String to) throws IOException {
    assertThat(STRIP).containsOnlyOnce(from.replace('/', '\n'));
    return write(STRIP.replace(from.replace('/', '\n'), to.replace('/', '\n')));
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("strip.su2"), text);
  }
}
