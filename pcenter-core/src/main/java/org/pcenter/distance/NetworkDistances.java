package org.pcenter.distance;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Shortest paths in a graph, found when they are asked for. */
final class NetworkDistances implements Distances {
  /** Up to this many pairs, {@link #between} keeps each row that it computes. */
  private static final long CACHED_PAIRS = 10_000_000;

  private final Graph forward;
  private final Graph backward;
  private final Residents sites;
  private final Residents clients;
  private final AtomicReferenceArray<double @Nullable []> rows;
  private final ShortestPaths lastPaths;

  NetworkDistances(Graph graph, int[] siteNodes, int[] clientNodes) {
    forward = graph;
    backward = graph.reversed();
    sites = new Residents(graph.nodeCount(), siteNodes);
    clients = new Residents(graph.nodeCount(), clientNodes);
    rows = new AtomicReferenceArray<>(siteNodes.length);
    lastPaths = new ShortestPaths(graph);
  }

  @Override
  public int siteCount() {
    return sites.node.length;
  }

  @Override
  public int clientCount() {
    return clients.node.length;
  }

  /** On a large network this is fast only while successive calls are for one site. */
  @Override
  public double between(int site, int client) {
    if ((long) siteCount() * clientCount() > CACHED_PAIRS) {
      return search(site, client);
    }
    double[] row = rows.get(site);
    return (row == null ? computeRow(site) : row)[client];
  }

  private synchronized double[] computeRow(int site) {
    double[] row = new double[clientCount()];
    Arrays.setAll(row, client -> search(site, client));
    rows.set(site, row);
    return row;
  }

  private synchronized double search(int site, int client) {
    return lastPaths.length(sites.node[site], clients.node[client], Double.MAX_VALUE);
  }

  @Override
  public Proximity newProximity() {
    return new Queries();
  }

  /** The sites or clients at each node, as linked lists. */
  private static final class Residents {
    final int[] node;
    final int[] first;
    final int[] next;

    Residents(int nodeCount, int[] nodes) {
      node = nodes.clone();
      first = new int[nodeCount];
      next = new int[nodes.length];
      Arrays.fill(first, -1);
      for (int i = nodes.length - 1; i >= 0; i--) {
        next[i] = first[Objects.checkIndex(nodes[i], nodeCount)];
        first[nodes[i]] = i;
      }
    }
  }

  private final class Queries implements Proximity {
    private final ShortestPaths outward = new ShortestPaths(forward);
    private final ShortestPaths inward = new ShortestPaths(backward);

    @Override
    public double fromSite(int site, int client) {
      return outward.length(sites.node[site], clients.node[client], Double.MAX_VALUE);
    }

    @Override
    public double toClient(int site, int client, double limit) {
      return inward.length(clients.node[client], sites.node[site], limit);
    }

    @Override
    public void clientsWithin(int site, double limit, Visitor visitor) {
      explore(outward, sites.node[site], limit, clients, visitor);
    }

    @Override
    public void sitesWithin(int client, double limit, Visitor visitor) {
      explore(inward, clients.node[client], limit, sites, visitor);
    }

    private static void explore(
        ShortestPaths paths, int source, double limit, Residents wanted, Visitor visitor) {
      paths.start(source, limit);
      for (int node = paths.next(); node >= 0; node = paths.next()) {
        double distance = paths.lengthTo(node);
        for (int i = wanted.first[node]; i >= 0 && distance <= limit; i = wanted.next[i]) {
          visitor.visit(i, distance);
        }
      }
    }

    /** One search from all the sites at once, which settles a node for {@code count} of them. */
    @Override
    public void nearest(int[] open, int count, PairVisitor visitor) {
      int nodeCount = forward.nodeCount();
      int[] settled = new int[nodeCount];
      int[] settledBy = new int[Math.multiplyExact(nodeCount, count)];
      long[] shortest = new long[nodeCount];
      Arrays.fill(shortest, Long.MAX_VALUE);
      PathHeap heap = new PathHeap();
      for (int site : open) {
        heap.push(0, (long) site << 32 | sites.node[site]);
        shortest[sites.node[site]] = 0;
      }
      while (!heap.isEmpty()) {
        long reached = heap.leastKey();
        long entry = heap.pop();
        int site = (int) (entry >>> 32);
        int node = (int) entry;
        if (settled[node] == count || contains(settledBy, node * count, settled[node], site)) {
          continue;
        }
        settledBy[node * count + settled[node]++] = site;
        for (int client = clients.first[node]; client >= 0; client = clients.next[client]) {
          visitor.visit(site, client, reached / forward.unitsPerLength);
        }
        for (int arc = forward.first[node]; arc < forward.first[node + 1]; arc++) {
          int head = forward.head[arc];
          long further = reached + forward.length[arc];
          if (count == 1 ? further < shortest[head] : settled[head] < count) {
            shortest[head] = further;
            heap.push(further, (long) site << 32 | head);
          }
        }
      }
    }

    private static boolean contains(int[] values, int from, int size, int wanted) {
      for (int i = from; i < from + size; i++) {
        if (values[i] == wanted) {
          return true;
        }
      }
      return false;
    }
  }
}
