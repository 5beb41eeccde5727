package org.flexfolio.runtime.market;

/**
 * How a reserve is bid.
 *
 * @param step in MW; 0 for any size
 * @param most in MW
 * @param ratingRatio the rated power that a MW of it needs
 * @param byRating whether the stores share it by their rated power
 * @param weight of its capacity price when it is chosen
 * @param foreseen whether its activation is known when it is chosen
 */
public record BidRules(
        Products blocks,
        double step,
        double most,
        double ratingRatio,
        boolean byRating,
        double weight,
        boolean foreseen) {
    /** The largest bid in whole steps that is no more than this. */
    public double roundedDown(double mw) {
        double capped = Math.max(0, Math.min(mw, most));
        return step > 0 ? Math.floor(capped / step + 1e-9) * step : capped;
    }
}
