package org.flexfolio.runtime.dynamic;

import org.jspecify.annotations.Nullable;

/** A concave, piecewise linear function on a closed interval, which may be a single point. */
final class Curve {
    /** Slopes that differ by less than this share of their size differ by rounding. */
    private static final double SAME_SLOPE = 1e-13;

    /** For each corner: where it lies, its value, and the slope after it. */
    private final double[] data;

    private int corners;

    private Curve(int mostCorners) {
        data = new double[3 * mostCorners];
    }

    /** The line through the origin, between two places. */
    static Curve line(double from, double to, double slope) {
        Curve line = new Curve(2);
        line.begin(from, from * slope);
        line.extend(slope, to, to * slope);
        return line;
    }

    private void begin(double x, double y) {
        data[0] = x;
        data[1] = y;
        corners = 1;
    }

    private void extend(double slope, double x, double y) {
        if (x <= high()) {
            return;
        }
        if (corners == 1 || isSteeper(slope(corners - 2), slope)) {
            data[3 * corners - 1] = slope;
            corners++;
        }
        data[3 * corners - 3] = x;
        data[3 * corners - 2] = y;
    }

    private static boolean isSteeper(double slope, double other) {
        return slope - other > SAME_SLOPE * Math.abs(other);
    }

    int segments() {
        return corners - 1;
    }

    double x(int corner) {
        return data[3 * corner];
    }

    double y(int corner) {
        return data[3 * corner + 1];
    }

    double slope(int segment) {
        return data[3 * segment + 2];
    }

    double low() {
        return data[0];
    }

    double high() {
        return data[3 * corners - 3];
    }

    /** The size of its values at its ends, against which rounding is judged. */
    double height() {
        return Math.max(Math.abs(y(0)), Math.abs(y(segments())));
    }

    /** The last corner at or before a place, else the first. */
    private int cornerBefore(double x) {
        int first = 0;
        int last = corners - 1;
        while (first < last) {
            int middle = (first + last + 1) >>> 1;
            if (x(middle) <= x) {
                first = middle;
            } else {
                last = middle - 1;
            }
        }
        return first;
    }

    /** Beyond an end, the value at that end. */
    double at(double x) {
        return after(cornerBefore(x), x);
    }

    private double after(int corner, double x) {
        return corner == corners - 1 || x <= x(corner) ? y(corner) : y(corner) + slope(corner) * (x - x(corner));
    }

    /** The first or the last place where it is highest once a slope is added to it. */
    double peak(double tilt, boolean last) {
        int corner = 0;
        while (corner < corners - 1 && (last ? !isSteeper(-tilt, slope(corner)) : isSteeper(slope(corner), -tilt))) {
            corner++;
        }
        return x(corner);
    }

    /** The function of z that is the most of {@code move(x) + this(z + x)} over all x. */
    Curve before(Curve move) {
        Curve best = new Curve(corners + move.segments());
        int own = 0;
        int other = move.segments();
        best.begin(x(own) - move.x(other), y(own) + move.y(other));
        while (own < segments() || other > 0) {
            boolean ownNext = other == 0 || (own < segments() && slope(own) >= -move.slope(other - 1));
            double slope = ownNext ? slope(own++) : -move.slope(--other);
            best.extend(slope, x(own) - move.x(other), y(own) + move.y(other));
        }
        return best;
    }

    /** The part between two places; null if it misses them by more than the slack. */
    @Nullable
    Curve within(double from, double to, double slack) {
        if (from <= low() && high() <= to) {
            return this;
        }
        double start = Math.max(from, low());
        double end = Math.min(to, high());
        if (!(start <= end + slack)) {
            return null;
        }
        int corner = cornerBefore(start);
        Curve part = new Curve(corners - corner);
        part.begin(start, after(corner, start));
        for (; corner < segments() && x(corner) < end; corner++) {
            double x = Math.min(end, x(corner + 1));
            part.extend(slope(corner), x, after(corner, x));
        }
        return part;
    }

    /** Each point (x, y) moved to (stretch x, weight (y + tilt x)). The weight is positive. */
    Curve mapped(double stretch, double weight, double tilt) {
        Curve image = new Curve(corners);
        int corner = stretch > 0 ? 0 : segments();
        image.begin(stretch * x(corner), weight * (y(corner) + tilt * x(corner)));
        for (int n = 0; n < segments(); n++) {
            double slope = slope(stretch > 0 ? corner++ : --corner);
            image.extend(
                    weight * (slope + tilt) / stretch, stretch * x(corner), weight * (y(corner) + tilt * x(corner)));
        }
        return image;
    }

    Curve shifted(double right, double up) {
        if (right == 0 && up == 0) {
            return this;
        }
        Curve image = new Curve(corners);
        image.begin(low() + right, y(0) + up);
        for (int corner = 1; corner < corners; corner++) {
            image.extend(slope(corner - 1), x(corner) + right, y(corner) + up);
        }
        return image;
    }

    /** Less a toll on the distance from 0, where it must have a corner or an end if it gets there. */
    Curve tolled(double toll) {
        if (toll == 0) {
            return this;
        }
        Curve image = new Curve(corners);
        image.corners = corners;
        for (int corner = 0; corner < corners; corner++) {
            image.data[3 * corner] = x(corner);
            image.data[3 * corner + 1] = y(corner) - toll * Math.abs(x(corner));
            image.data[3 * corner + 2] = slope(corner) + (x(corner) < 0 ? toll : -toll);
        }
        return image;
    }

    /** With a curve that starts where this one ends; null unless the two are concave together. The joint stays a corner. */
    @Nullable
    Curve joined(Curve next) {
        if (corners > 1 && next.corners > 1 && isSteeper(next.slope(0), slope(corners - 2))) {
            return null;
        }
        Curve whole = new Curve(corners + next.segments());
        System.arraycopy(data, 0, whole.data, 0, 3 * segments());
        System.arraycopy(next.data, 0, whole.data, 3 * segments(), 3 * next.corners);
        whole.corners = corners + next.segments();
        return whole;
    }

    /**
     * How far from one place towards another it stays at least as high as a rival.
     *
     * @param noise a shortfall that does not count
     */
    double leadOver(Curve rival, double from, double to, double noise) {
        int own = cornerBefore(from);
        int other = rival.cornerBefore(from);
        double x = from;
        double lead = after(own, x) - rival.after(other, x);
        boolean rising = to > from;
        while (x != to) {
            double next;
            if (rising) {
                own += own < segments() && x(own + 1) <= x ? 1 : 0;
                other += other < rival.segments() && rival.x(other + 1) <= x ? 1 : 0;
                next = Math.min(to, Math.min(cornerAfter(own), rival.cornerAfter(other)));
            } else {
                own -= own > 0 && x(own) >= x ? 1 : 0;
                other -= other > 0 && rival.x(other) >= x ? 1 : 0;
                next = Math.max(to, Math.max(own > 0 ? x(own) : to, other > 0 ? rival.x(other) : to));
            }
            double nextLead = after(own, next) - rival.after(other, next);
            if (nextLead < -noise) {
                return lead <= 0 ? x : x + (next - x) * lead / (lead - nextLead);
            }
            x = next;
            lead = nextLead;
        }
        return to;
    }

    private double cornerAfter(int corner) {
        return corner < segments() ? x(corner + 1) : Double.POSITIVE_INFINITY;
    }
}
