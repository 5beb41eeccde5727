package org.flexfolio.runtime.homes;

/**
 * One home's period. Energy is at its own meter.
 *
 * @param name its path, or that of its group with its row's name
 * @param alone its meter in the reference, in which it serves its owner alone
 * @param upMwh by how much the calls raised its feed-in
 * @param repercussionMwh how far its owner's own use of the store departs from the reference, either way
 * @param cycles those of its stores together, weighted by capacity
 */
public record HomeFigures(
        String name,
        Meter meter,
        Meter alone,
        double upMwh,
        double downMwh,
        double repercussionMwh,
        double saving,
        double grossSaving,
        double cycles) {

    /** The bill is what the imports cost less what the exports earn, at the first energy market's prices. */
    public record Meter(double importedMwh, double exportedMwh, double bill) {}

    /** Moisl 33. */
    public double repercussion() {
        return saving - grossSaving;
    }

    public double billChange() {
        return meter.bill() - alone.bill();
    }
}
