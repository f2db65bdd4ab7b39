package org.clipogd.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.clipogd.internal.kernel.Tile;

/**
 * Tasks whose tiles must keep pace round for round, because they share lanes or uniforms.
 *
 * @param packs the tasks of each {@link Pack}. The first has the most, and draws the uniforms for
 *     all.
 */
record Cohort(List<List<TiledTask>> packs) {
  /** Gathers packs into as few cohorts as their kernels allow. */
  static List<Cohort> gather(List<List<TiledTask>> packs) {
    List<Cohort> cohorts = new ArrayList<>();
    for (List<TiledTask> pack :
        packs.stream().sorted(Comparator.comparingInt(own -> -own.size())).toList()) {
      cohorts.stream()
          .filter(cohort -> pack.get(0).kernel().canFollow(cohort.leader().kernel()))
          .findFirst()
          .ifPresentOrElse(
              cohort -> cohort.packs.add(pack),
              () -> cohorts.add(new Cohort(new ArrayList<>(List.of(pack)))));
    }
    return cohorts;
  }

  TiledTask leader() {
    return packs.get(0).get(0);
  }

  /** Its tasks, in the order in which they must play. */
  List<TiledTask> tasks() {
    return packs.stream().flatMap(List::stream).toList();
  }

  /** Makes each task's tile of an index. */
  void open(int worker, int index) {
    Tile leader = null;
    for (List<TiledTask> pack : packs) {
      List<Tile> tiles = new ArrayList<>();
      pack.forEach(task -> tiles.add(task.open(worker, index, pack.size(), tiles)));
      if (leader == null) {
        leader = tiles.get(0);
      } else {
        tiles.get(0).follow(leader);
      }
    }
  }
}
