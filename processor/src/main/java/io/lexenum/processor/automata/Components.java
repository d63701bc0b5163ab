package io.lexenum.processor.automata;

import java.util.Arrays;

/** Tarjan's strongly connected components, without recursion. */
public final class Components {
  private Components() {}

  /** Numbers each node's component, so that no edge leads to a higher number. */
  public static int[] of(int[][] successors) {
    int size = successors.length;
    int[] component = new int[size];
    int[] order = new int[size];
    int[] low = new int[size];
    int[] nextEdge = new int[size];
    Arrays.fill(component, -1);
    Ints path = new Ints();
    Ints open = new Ints();
    int visited = 0;
    int count = 0;
    for (int root = 0; root < size; root++) {
      if (order[root] == 0) {
        path.add(root);
      }
      while (path.size() > 0) {
        int node = path.get(path.size() - 1);
        if (order[node] == 0) {
          order[node] = ++visited;
          low[node] = visited;
          open.add(node);
        }
        if (nextEdge[node] < successors[node].length) {
          int target = successors[node][nextEdge[node]];
          if (order[target] == 0) {
            path.add(target);
            continue;
          }
          if (component[target] < 0) {
            low[node] = Math.min(low[node], low[target]);
          }
          nextEdge[node]++;
          continue;
        }
        path.removeLast();
        if (low[node] == order[node]) {
          while (component[node] < 0) {
            component[open.removeLast()] = count;
          }
          count++;
        }
      }
    }
    return component;
  }
}
