package org.multimodal.auto.internal.linkage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.multimodal.common.internal.util.Numbers;

/** Clusters variables by how much one tells of another (Thierens, "The Linkage Tree Genetic Algorithm", 2010). */
final class LinkageTree {
    private static final double SAME = 1e-9;

    private LinkageTree() {}

    /**
     * Returns the clusters of two places up to half of all, smallest first, but for parts of one whose places always
     * agree.
     */
    static List<int[]> groups(List<double[]> members, int[] variables, RandomGenerator random) {
        List<int[]> clusters = new ArrayList<>();
        for (int place : variables) {
            if (members.stream().anyMatch(member -> member[place] != members.get(0)[place])) {
                clusters.add(new int[] {place});
            }
        }
        Numbers.shuffle(clusters, random);
        List<int[]> groups = merge(clusters, distances(members, clusters));
        Numbers.shuffle(groups, random);
        groups.removeIf(group -> group.length > Math.max(2, variables.length / 2));
        groups.sort(Comparator.comparingInt(group -> group.length));
        return groups;
    }

    /** Returns 2 - (H(a) + H(b)) / H(a, b) for each pair, where a place either has the first member's value or not. */
    private static double[][] distances(List<double[]> members, List<int[]> places) {
        int count = members.size();
        double[] entropy = new double[count + 1];
        Arrays.setAll(entropy, k -> k == 0 ? 0 : -k * Math.log((double) k / count));
        long[][] columns = new long[places.size()][(count + 63) / 64];
        int[] ones = new int[places.size()];
        for (int i = 0; i < columns.length; i++) {
            for (int k = 0; k < count; k++) {
                if (members.get(k)[places.get(i)[0]] != members.get(0)[places.get(i)[0]]) {
                    columns[i][k >> 6] |= 1L << k;
                    ones[i]++;
                }
            }
        }
        double[][] distances = new double[columns.length][columns.length];
        for (int i = 0; i < columns.length; i++) {
            for (int j = 0; j < i; j++) {
                int both = 0;
                for (int word = 0; word < columns[i].length; word++) {
                    both += Long.bitCount(columns[i][word] & columns[j][word]);
                }
                double joint = entropy[both]
                        + entropy[ones[i] - both]
                        + entropy[ones[j] - both]
                        + entropy[count - ones[i] - ones[j] + both];
                double apart =
                        entropy[ones[i]] + entropy[count - ones[i]] + entropy[ones[j]] + entropy[count - ones[j]];
                distances[i][j] = 2 - apart / joint;
                distances[j][i] = distances[i][j];
            }
        }
        return distances;
    }

    /** Average linkage, by the chain of nearest neighbours. A merged cluster takes the place of its first part. */
    private static List<int[]> merge(List<int[]> clusters, double[][] distances) {
        Set<int[]> groups = new LinkedHashSet<>();
        BitSet open = new BitSet();
        open.set(0, clusters.size());
        Deque<Integer> chain = new ArrayDeque<>();
        while (open.cardinality() > 1) {
            int a = chain.isEmpty() ? open.nextSetBit(0) : chain.pop();
            int b = nearest(a, chain.isEmpty() ? -1 : chain.element(), distances[a], open);
            if (chain.isEmpty() || b != chain.element()) {
                chain.push(a);
                chain.push(b);
                continue;
            }
            chain.pop();
            int[] first = clusters.get(a);
            int[] second = clusters.get(b);
            if (distances[a][b] < SAME) {
                groups.remove(first);
                groups.remove(second);
            }
            open.clear(b);
            for (int k = open.nextSetBit(0); k >= 0; k = open.nextSetBit(k + 1)) {
                distances[a][k] = (first.length * distances[a][k] + second.length * distances[b][k])
                        / (first.length + second.length);
                distances[k][a] = distances[a][k];
            }
            clusters.set(
                    a,
                    IntStream.concat(Arrays.stream(first), Arrays.stream(second))
                            .toArray());
            if (open.cardinality() > 1) {
                groups.add(clusters.get(a));
            }
        }
        return new ArrayList<>(groups);
    }

    /** A tie goes to the cluster before this one in the chain, so that the chain ends. */
    private static int nearest(int cluster, int previous, double[] distances, BitSet open) {
        int nearest = previous;
        for (int k = open.nextSetBit(0); k >= 0; k = open.nextSetBit(k + 1)) {
            if (k != cluster && (nearest < 0 || distances[k] < distances[nearest])) {
                nearest = k;
            }
        }
        return nearest;
    }
}
