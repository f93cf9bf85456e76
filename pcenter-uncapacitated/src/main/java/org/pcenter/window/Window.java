package org.pcenter.window;

import java.util.List;

/**
 * Neighbouring posts that one thread has borrowed from a {@link Layout}.
 *
 * @param duties for each post, its share of the clients that no other site covers
 */
record Window(Layout layout, List<Post> posts, List<int[]> duties) {
  int[] sites() {
    return posts.stream().mapToInt(post -> post.site).filter(s -> s != Post.NO_SITE).toArray();
  }

  /** Whether its sites may fail to cover its clients. */
  boolean isStale() {
    return posts.stream().anyMatch(post -> post.stale);
  }
}
