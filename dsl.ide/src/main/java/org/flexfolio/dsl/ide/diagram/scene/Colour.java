package org.flexfolio.dsl.ide.diagram.scene;

/** An opaque colour, as {@code 0xRRGGBB}. */
public record Colour(int rgb) {
    public int red() {
        return (rgb >> 16) & 0xFF;
    }

    public int green() {
        return (rgb >> 8) & 0xFF;
    }

    public int blue() {
        return rgb & 0xFF;
    }

    /** This colour thinned with white; a strength of 1 leaves it as it is. */
    public Colour tint(double strength) {
        return new Colour(thin(red(), strength) << 16 | thin(green(), strength) << 8 | thin(blue(), strength));
    }

    private static int thin(int channel, double strength) {
        return (int) Math.round(255 - (255 - channel) * strength);
    }
}
