package org.multimodal.common.internal.islands;

/**
 * The first rounds of a run with a time limit alone, which may be all that it has. A few islands, the leaders, get the
 * workers first and wait for no other island, so that they have their depth early. The others use what workers that
 * leaves idle, and catch up afterwards while the leaders wait.
 *
 * @param leaders how many islands lead, from the first
 * @param rounds for how long they do
 */
record Opening(int leaders, long rounds) {
    static final Opening NONE = new Opening(0, 0);

    boolean leads(int island, long round) {
        return island < leaders && round < rounds;
    }

    /** Returns the step of the run at which an island's round becomes part of it. */
    long stepOf(int island, long round) {
        return leads(island, round) ? round : round + rounds;
    }
}
