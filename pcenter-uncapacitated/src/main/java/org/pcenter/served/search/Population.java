package org.pcenter.served.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One round of the search: plans that are annealed apart, and then take over each other's best
 * parts. A child competes with its host alone, which keeps the plans unlike each other for long. A
 * population of one only reheats the plan that it is given.
 */
final class Population {
  /** The share of the steps that reheat, where there are others to graft from. */
  private static final double REHEATS = 0.1;

  /** The steps in vain, for each member and site, after which a population has settled. */
  private static final double PATIENCE = 0.1;

  private static final class Member {
    final int[] sites;
    final long unserved;

    Member(OpenSites open) {
      sites = open.sites();
      unserved = open.unserved();
    }
  }

  private final Annealing annealing;
  private final OpenSites open;
  private final Variation variation;
  private final SplittableRandom random;
  private final int size;
  private final List<Member> members = new ArrayList<>();
  private final Member start;
  private Member best;
  private boolean startHasJoined;
  private boolean exhausted;
  private int turn;
  private int idleSteps;

  /** The open sites are its start, which joins the others only once they have settled. */
  Population(Annealing annealing, int size, SplittableRandom random) {
    this.annealing = annealing;
    this.size = size;
    this.random = random;
    open = annealing.open();
    variation = new Variation(annealing, random);
    start = new Member(open);
    best = start;
    exhausted = annealing.isExhausted();
    if (size == 1) {
      admitStart();
    }
  }

  int[] best() {
    return best.sites;
  }

  long unserved() {
    return best.unserved;
  }

  boolean isOver() {
    return exhausted || (startHasJoined && hasSettled());
  }

  void step() {
    if (members.size() < size) {
      variation.create();
      members.add(new Member(open));
    } else if (hasSettled()) {
      admitStart();
    } else {
      vary(turn++ % members.size());
    }
    if (open.unserved() < best.unserved) {
      best = new Member(open);
      exhausted = annealing.isExhausted();
    }
  }

  private boolean hasSettled() {
    int sites = start.sites.length;
    return idleSteps > (size == 1 ? 2 + sites / 4 : size * (3 + PATIENCE * sites));
  }

  private void admitStart() {
    members.add(start);
    startHasJoined = true;
    idleSteps = 0;
  }

  private void vary(int index) {
    Member host = members.get(index);
    open.reset(host.sites);
    if (size == 1 || random.nextDouble() < REHEATS || !variation.graft(donorFor(index))) {
      variation.reheat();
    }
    idleSteps++;
    if (open.unserved() == host.unserved) {
      members.set(index, new Member(open));
    } else if (open.unserved() < host.unserved && !isCopy()) {
      members.set(index, new Member(open));
      idleSteps = 0;
    }
  }

  private int[] donorFor(int host) {
    return members.get((host + random.nextInt(1, members.size())) % members.size()).sites;
  }

  /** Whether the open sites are as good as a member, and so most likely that member again. */
  private boolean isCopy() {
    return members.stream().anyMatch(member -> member.unserved == open.unserved());
  }
}
