/** The Spalart-Allmaras model for compressible mixing layers. */
module org.example.comp {
  requires dev.burnish.rans;
  requires static jdk.incubator.vector;

  provides dev.burnish.spi.ModelFactory with
      org.example.comp.CompModel;
}
