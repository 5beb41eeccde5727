package org.flexfolio.runtime.dynamic;

/**
 * What a step's bids hold back, and earn.
 *
 * @param up MW
 * @param down MW
 * @param rating the MW of rated power that they need
 * @param above the MWh to be kept above the store's band's bottom
 * @param below the same below its top
 * @param money an hour
 */
record Held(double up, double down, double rating, double above, double below, double money) {
    static final Held NOTHING = new Held(0, 0, 0, 0, 0, 0);
}
