package org.flexfolio.dsl.validation;

/** What can keep a portfolio from delivering a bid. */
enum Bottleneck {
    RATING("the storage needs rating_ratio times the bid as its power"),
    DISCHARGE("the storage has too little discharge power to hold back"),
    CHARGE("the storage has too little charge power to hold back"),
    BAND("its energy_reserve does not fit between soc_min and soc_max"),
    START_STORED("its energy_reserve is more than soc_initial holds above soc_min"),
    START_ROOM("its energy_reserve is more than the room between soc_initial and soc_max"),
    END_STORED("its energy_reserve is more than soc_final holds above soc_min"),
    END_ROOM("its energy_reserve is more than the room between soc_final and soc_max"),
    EXPORT("export_limit leaves too little room for the power held back, and import frees none"),
    IMPORT("import_limit leaves too little room for the power held back, and export frees none"),
    MAX_BID("it is above max_bid"),
    MIXED("each store gives only what its power, its energy_reserve and its connection all allow");

    private final String reason;

    Bottleneck(String reason) {
        this.reason = reason;
    }

    String reason() {
        return reason;
    }

    /** How much of it one MW of a bid takes, in MW or MWh. */
    double demand(Bid bid) {
        double up = bid.isUpward() ? 1 : 0;
        double down = bid.isDownward() ? 1 : 0;
        return switch (this) {
            case RATING -> bid.rating();
            case DISCHARGE, EXPORT -> up * bid.heldBack();
            case CHARGE, IMPORT -> down * bid.heldBack();
            case BAND -> (up + down) * bid.hours();
            case START_STORED, END_STORED -> up * bid.hours();
            case START_ROOM, END_ROOM -> down * bid.hours();
            case MAX_BID, MIXED -> 0;
        };
    }
}
