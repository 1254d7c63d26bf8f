package dev.weft.models.picture;

import java.util.List;

/**
 * The picture that Weft draws itself. Each part troubles a codec in its own way: saturated edges, smooth ramps, every
 * spatial frequency and lines one pixel wide. It uses integers and {@link StrictMath} alone, so it is the same on every
 * machine.
 */
public final class TestCard {
    private static final int BLACK = 0x000000;
    private static final int WHITE = 0xFFFFFF;
    private static final int NIGHT = 0x14213D;
    private static final int GOLD = 0xFCA311;
    private static final int[] BARS = {WHITE, 0xFFFF00, 0x00FFFF, 0x00FF00, 0xFF00FF, 0xFF0000, 0x0000FF, BLACK};
    private static final int[] HUES = {0xFF0000, 0xFFFF00, 0x00FF00, 0x00FFFF, 0x0000FF, 0xFF00FF, 0xFF0000};
    private static final List<String> WORD = List.of(
            "#...#.#####.#####.#####",
            "#...#.#.....#.......#..",
            "#...#.#.....#.......#..",
            "#.#.#.####..####....#..",
            "#.#.#.#.....#.......#..",
            "##.##.#.....#.......#..",
            "#...#.#####.#.......#..");

    private TestCard() {}

    /** Draws the card in 8-bit RGB, at any size. */
    public static Picture draw(int width, int height) {
        var card = Picture.builder(width, height, 3, 8);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int colour = card(new Spot(x, y, width, height));
                card.set(x, y, 0, colour >> 16)
                        .set(x, y, 1, (colour >> 8) & 0xFF)
                        .set(x, y, 2, colour & 0xFF);
            }
        }
        return card.build();
    }

    private static int card(Spot spot) {
        return switch (spot.row(12)) {
            case 0, 1 -> BARS[spot.column(BARS.length)];
            case 2 -> hues(spot);
            case 3, 4, 5, 6, 7, 8 -> middle(spot.rows(3, 9, 12));
            case 9 -> lines(spot);
            case 10 -> mix(BLACK, WHITE, spot.column(256));
            default -> mix(WHITE, BLACK, spot.column(16) * 17);
        };
    }

    private static int hues(Spot spot) {
        int hue = spot.column(6 * 256);
        return mix(HUES[hue / 256], HUES[hue / 256 + 1], hue % 256);
    }

    private static int middle(Spot spot) {
        if (spot.column(8) < 3) {
            return zonePlate(spot.columns(0, 3, 8));
        }
        Spot panel = spot.columns(3, 8, 8);
        return panel.row(3) < 2 ? word(panel.rows(0, 2, 3)) : weave(panel.rows(2, 3, 3));
    }

    /** Rings whose frequency rises evenly from the centre, to a period of three pixels at the rim. */
    private static int zonePlate(Spot spot) {
        double radius = 0.47 * Math.min(spot.width, spot.height);
        double dx = spot.x + 0.5 - spot.width / 2.0;
        double dy = spot.y + 0.5 - spot.height / 2.0;
        double r = StrictMath.sqrt(dx * dx + dy * dy);
        if (r >= radius) {
            return NIGHT;
        }
        double wave = 0.5 + 0.5 * StrictMath.cos(Math.PI * r * r / (3 * radius));
        int ring = mix(BLACK, WHITE, (int) Math.round(255 * wave));
        return mix(NIGHT, ring, (int) (255 * Math.min(1, (radius - r) / 2)));
    }

    private static int word(Spot spot) {
        int columns = WORD.get(0).length();
        int dot = Math.max(1, Math.min(spot.width / (columns + 2), spot.height / (WORD.size() + 2)));
        int column = Math.floorDiv(spot.x - (spot.width - columns * dot) / 2, dot);
        int row = Math.floorDiv(spot.y - (spot.height - WORD.size() * dot) / 2, dot);
        boolean inside = column >= 0 && column < columns && row >= 0 && row < WORD.size();
        return inside && WORD.get(row).charAt(column) == '#' ? mix(WHITE, GOLD, spot.row(256)) : NIGHT;
    }

    /** Plain weave: rounded threads that pass over and under each other. */
    private static int weave(Spot spot) {
        int pitch = Math.max(1, spot.height / 4);
        boolean weftOnTop = (spot.x / pitch + spot.y / pitch) % 2 == 0;
        int across = (weftOnTop ? spot.y : spot.x) % pitch;
        int thread = weftOnTop ? mix(GOLD, 0xE5383B, spot.column(256)) : 0x2A9D8F;
        return mix(NIGHT, thread, (int) Math.round(255 * StrictMath.sin(Math.PI * (across + 0.5) / pitch)));
    }

    /** Gratings that grow finer towards the middle. The coloured one shows chroma subsampling. */
    private static int lines(Spot spot) {
        return switch (spot.column(8)) {
            case 0 -> stripe(spot.x / 4);
            case 1 -> stripe(spot.x / 2);
            case 2 -> stripe(spot.x);
            case 3 -> stripe(spot.x + spot.y);
            case 4 -> stripe(spot.y);
            case 5 -> stripe(spot.y / 2);
            case 6 -> stripe((spot.x + spot.y) / 3);
            default -> spot.x / 2 % 2 == 0 ? 0xC04040 : 0x408080;
        };
    }

    private static int stripe(int index) {
        return index % 2 == 0 ? WHITE : BLACK;
    }

    /** The colour that lies {@code share} 255ths of the way between two others. */
    private static int mix(int from, int to, int share) {
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int level = ((from >> shift) & 0xFF) * (255 - share) + ((to >> shift) & 0xFF) * share;
            colour |= ((level + 127) / 255) << shift;
        }
        return colour;
    }

    /** A pixel within a panel, which is cut into equal columns or rows. */
    private record Spot(int x, int y, int width, int height) {
        int column(int count) {
            return (int) ((long) x * count / width);
        }

        int row(int count) {
            return (int) ((long) y * count / height);
        }

        Spot columns(int from, int to, int count) {
            int left = edge(width, from, count);
            return new Spot(x - left, y, edge(width, to, count) - left, height);
        }

        Spot rows(int from, int to, int count) {
            int top = edge(height, from, count);
            return new Spot(x, y - top, width, edge(height, to, count) - top);
        }

        private static int edge(int size, int part, int count) {
            return (int) (((long) size * part + count - 1) / count);
        }
    }
}
