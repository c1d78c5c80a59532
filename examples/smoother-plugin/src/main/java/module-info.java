import org.jspecify.annotations.NullMarked;

/** Anderson acceleration of any smoother. */
@NullMarked
module org.example.anderson {
  requires dev.burnish.spi;

  provides dev.burnish.spi.SmootherFactory with
      org.example.anderson.AndersonFactory;
}
