package dev.burnish.spi;

import org.apiguardian.api.API;

/**
 * A coarse level, each of whose vertices stands for some fine vertices of one part.
 *
 * @param parents the coarse vertex of each fine one, halo included; shared, and never changed
 * @param coarse couples two agglomerates where any of their vertices are coupled, with the sum of
 *     those strengths
 */
@API(status = API.Status.STABLE)
public record Agglomeration(int[] parents, Structure coarse) {}
