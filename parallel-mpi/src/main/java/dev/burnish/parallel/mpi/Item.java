package dev.burnish.parallel.mpi;

/** What follows in a message. All ranks run the same build, so the format is never stored. */
enum Item {
  INT,
  LONG,
  DOUBLE,
  BOOLEAN,
  STRING,
  PATH,
  INTS,
  DOUBLES,
  LIST,
  MAP,
  OPTIONAL,
  OPTIONAL_DOUBLE,
  CONSTANT,
  RECORD
}
