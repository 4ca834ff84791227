package org.multimodal.auto.internal.schedule;

import java.util.Arrays;

/**
 * Gives turns so that each player gets its share of the evaluations: stride scheduling (Waldspurger and Weihl, 1995).
 * Debts are kept in evaluations, so a share may change at any time, and a player that rests saves up no claim.
 */
public final class Turns {
    private final double[] debts;

    public Turns(int players) {
        this.debts = new double[players];
        // So the first turns go in the order of the shares.
        Arrays.fill(debts, 1);
    }

    /**
     * Returns the player that is the first to pay off its debt, or -1 if all shares are 0. A tie goes to the greater
     * share.
     */
    public int next(double[] shares) {
        int next = -1;
        double wait = Double.POSITIVE_INFINITY;
        for (int k = 0; k < debts.length; k++) {
            double own = debts[k] / shares[k];
            if (shares[k] > 0 && (next < 0 || own < wait || (own == wait && shares[k] > shares[next]))) {
                next = k;
                wait = own;
            }
        }
        return next;
    }

    /** Gives a player the turn. All have paid off a part of their debts while it has paid off its own. */
    public void begin(int player, double[] shares) {
        double wait = debts[player] / shares[player];
        for (int k = 0; k < debts.length; k++) {
            debts[k] = Math.max(0, debts[k] - wait * shares[k]);
        }
        debts[player] = 0;
    }

    public void charge(int player, double evaluations) {
        debts[player] += evaluations;
    }
}
