package org.flexfolio.data.read;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import org.jspecify.annotations.Nullable;

/** A zone's rules for local times in seconds since 1970. It remembers the stretch between two changes of the clock. */
final class LocalClock {
    private final ZoneRules rules;
    private long calmAfter = Long.MAX_VALUE;
    private long calmBefore = Long.MIN_VALUE;
    private int offset;

    LocalClock(ZoneId zone) {
        rules = zone.getRules();
    }

    static LocalDateTime dateTime(long local) {
        return LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC);
    }

    /** What the clock shows as it is changed. */
    static long before(ZoneOffsetTransition change) {
        return change.toEpochSecond() + change.getOffsetBefore().getTotalSeconds();
    }

    /** What it is changed to. */
    static long after(ZoneOffsetTransition change) {
        return change.toEpochSecond() + change.getOffsetAfter().getTotalSeconds();
    }

    /** The change that skips or repeats this time. For an interval's end, the last moment of that hour counts too. */
    @Nullable
    ZoneOffsetTransition change(long local, boolean isEnd) {
        if (local > calmAfter && local < calmBefore) {
            return null;
        }
        ZoneOffsetTransition change = rules.getTransition(dateTime(local));
        return change == null && isEnd ? rules.getTransition(dateTime(local - 1)) : change;
    }

    /** The instant of a time that no change touches. */
    long instant(long local) {
        if (local <= calmAfter || local >= calmBefore) {
            offset = rules.getOffset(dateTime(local)).getTotalSeconds();
            ZoneOffsetTransition last = rules.previousTransition(Instant.ofEpochSecond(local - offset + 1));
            ZoneOffsetTransition next = rules.nextTransition(Instant.ofEpochSecond(local - offset));
            calmAfter = last == null ? Long.MIN_VALUE : Math.max(before(last), after(last));
            calmBefore = next == null ? Long.MAX_VALUE : Math.min(before(next), after(next));
        }
        return local - offset;
    }

    /** The instant at which an interval ends, given its start. */
    long end(long local, long start) {
        ZoneOffsetTransition change = change(local, true);
        if (change == null) {
            return instant(local);
        }
        if (change.isGap()) {
            return change.toEpochSecond();
        }
        long early = local - change.getOffsetBefore().getTotalSeconds();
        boolean spansBoth = local == before(change)
                && start < change.toEpochSecond() + change.getDuration().toSeconds();
        return early > start && !spansBoth
                ? early
                : local - change.getOffsetAfter().getTotalSeconds();
    }
}
