package dev.burnish.flow.settings;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.rans.Motion;
import dev.burnish.rans.geometry.Vec;
import java.util.List;
import java.util.stream.Stream;

/** Points and directions as settings. */
public final class Triples {
  private Triples() {}

  public static Motion.Triple point(Setting setting) {
    double[] xyz = new double[3];
    List<Setting> items = setting.list();
    if (items.size() < 2 || items.size() > 3) {
      throw setting.mismatch("[x, y, z] or [x, y]");
    }
    for (int i = 0; i < items.size(); i++) {
      xyz[i] = items.get(i).between(-1e30, 1e30);
    }
    return new Motion.Triple(xyz[0], xyz[1], xyz[2]);
  }

  /** Returns a vector that is not zero. */
  public static Motion.Triple direction(Setting setting) {
    Motion.Triple vector = point(setting);
    if (vector.x() * vector.x() + vector.y() * vector.y() + vector.z() * vector.z() == 0) {
      throw setting.refuse("has no direction");
    }
    return vector;
  }

  public static void put(Table table, String name, Vec vector, String origin) {
    Stream<Double> xyz = Stream.of(vector.x(), vector.y(), vector.z());
    table.put(name, xyz.map(x -> new Setting(table.keyOf(name), x, origin)).toList(), origin);
  }
}
