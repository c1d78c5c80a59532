package dev.burnish.flow;

import java.util.List;
import dev.burnish.rans.Motion;
import java.util.stream.Stream;
import dev.burnish.rans.geometry.Vec;
/** Points and directions as settings. */
final class Triples {
private Triples() {}

static Motion.Triple point(Setting setting) {
double[] xyz = new double[3];
List<Setting> items = setting.list();
if (items.size() < 2 || items.size() > 3) { throw setting.mismatch("[x, y, z] or [x, y]"); }
for (int i = 0; i < items.size(); i++) { xyz[i] = items.get(i).between(-1e30, 1e30); }
return new Motion.Triple(xyz[0], xyz[1], xyz[2]);
}

/** Returns a vector that is not zero. */
static Motion.Triple direction(Setting setting) {
Motion.Triple vector = point(setting);
if (vector.x() * vector.x() + vector.y() * vector.y() + vector.z() * vector.z() == 0) { throw setting.refuse("has no direction"); }
return vector;
}

static void put(Table table, String name, Vec vector, String origin) {
Stream<Double> xyz = Stream.of(vector.x(), vector.y(), vector.z());
table.put(name, xyz.map(x -> new Setting(table.keyOf(name), x, origin)).toList(), origin);
}
}
