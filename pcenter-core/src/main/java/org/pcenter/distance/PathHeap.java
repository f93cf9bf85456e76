package org.pcenter.distance;

import java.util.Arrays;

/** A four-way min-heap of (length, payload) entries, without decrease-key. */
final class PathHeap {
  private long[] keys = new long[64];
  private long[] payloads = new long[64];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  long leastKey() {
    return keys[0];
  }

  void push(long key, long payload) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      payloads = Arrays.copyOf(payloads, 2 * size);
    }
    int at = size++;
    for (int parent = (at - 1) >> 2; at > 0 && keys[parent] > key; parent = (at - 1) >> 2) {
      keys[at] = keys[parent];
      payloads[at] = payloads[parent];
      at = parent;
    }
    keys[at] = key;
    payloads[at] = payload;
  }

  /** Removes the least entry and returns its payload. */
  long pop() {
    long top = payloads[0];
    long key = keys[--size];
    int at = 0;
    for (int child = 1; child < size; child = 4 * at + 1) {
      int least = child;
      for (int other = child + 1, end = Math.min(child + 4, size); other < end; other++) {
        least = keys[other] < keys[least] ? other : least;
      }
      if (keys[least] >= key) {
        break;
      }
      keys[at] = keys[least];
      payloads[at] = payloads[least];
      at = least;
    }
    keys[at] = key;
    payloads[at] = payloads[size];
    return top;
  }
}
