package dev.burnish.parallel.mpi;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CompilerCoresTest {
  @Test
  void compilersGetTheCoresOfTheirOwnMachinesRanksAlone() {
    double[] offers = {7, 0b0001, 0, 9, 0b0110, 1, 7, 0b1000, Integer.MIN_VALUE};
    assertThat(CompilerCores.onMachine(7, offers, 2)).containsExactly(0b1001, Integer.MIN_VALUE);
    assertThat(CompilerCores.onMachine(9, offers, 2)).containsExactly(0b0110, 1);
  }
}
