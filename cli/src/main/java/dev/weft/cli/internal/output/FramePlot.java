package dev.weft.cli.internal.output;

import dev.weft.models.BadInputException;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The figures of a clip's frames, as charts one above the other. */
public final class FramePlot {
    /** A figure, and the one that bounds it, by their JSON keys. */
    private record Panel(String key, String title, String limitKey, String limitName) {}

    private static final List<Panel> PANELS = List.of(
            new Panel("bytes", "Bytes", "frame_bytes", "budget"),
            new Panel("quality", "Quality", "", ""),
            new Panel("coarseness", "Coarseness", "", ""),
            new Panel("buffer_bytes", "Buffer's peak, bytes", "buffer_size", "buffer's size"),
            new Panel("psnr_db", "PSNR, dB", "", ""));

    private static final int WIDTH = 900;
    private static final int HEIGHT = 220;
    private static final int MARGIN = 140;

    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    private static final Color INK = new Color(0x1F5FA8);
    private static final Color WARNING = new Color(0xC2410C);

    private FramePlot() {}

    public static void requireWritable(String fileName) {
        if (!fileName.toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new BadInputException(
                    "--plot " + fileName + " is not written in that format; give a name that ends in .png");
        }
    }

    public static byte[] png(List<Map<String, Number>> frames) throws IOException {
        var panels = PANELS.stream()
                .filter(panel -> !having(frames, panel.key()).isEmpty())
                .toList();
        var image = new BufferedImage(WIDTH, HEIGHT * panels.size(), BufferedImage.TYPE_INT_RGB);
        var canvas = image.createGraphics();
        for (Panel panel : panels) {
            // A first painting shows how wide the labels are, so that the second can stand under the chart above.
            var chart = chart(frames, panel);
            chart.paint(canvas, WIDTH, HEIGHT);
            int indent = Math.max(0, MARGIN - (int) chart.getScreenXFromChart(0));
            canvas.setColor(Color.WHITE);
            canvas.fillRect(0, 0, WIDTH, HEIGHT);
            canvas.translate(indent, 0);
            chart.paint(canvas, WIDTH - indent, HEIGHT);
            canvas.translate(-indent, HEIGHT);
        }
        canvas.dispose();
        var file = new ByteArrayOutputStream();
        ImageIO.write(image, "png", file);
        return file.toByteArray();
    }

    private static XYChart chart(List<Map<String, Number>> frames, Panel panel) {
        var chart = new XYChart(WIDTH, HEIGHT);
        chart.setXAxisTitle("Frame");
        chart.setYAxisTitle(panel.title());
        var style = chart.getStyler();
        style.setMarkerSize(frames.size() > 200 ? 2 : 6)
                .setChartBackgroundColor(Color.WHITE)
                .setChartTitleVisible(false);
        style.setLegendPosition(Styler.LegendPosition.InsideNE)
                .setLegendLayout(Styler.LegendLayout.Horizontal)
                .setLegendFont(FONT);
        style.setAxisTitleFont(FONT).setAxisTickLabelsFont(FONT);
        style.setPlotGridLinesColor(new Color(0xE4E7EB)).setPlotGridLinesStroke(new BasicStroke(1));
        style.setXAxisMin(0.0).setXAxisMax(frames.size() + 1.0).setYAxisMin(0.0).setYAxisTickMarkSpacingHint(25);
        style.setXAxisDecimalPattern("0").setYAxisDecimalPattern("#,##0").setLocale(Locale.ROOT);

        var shown = having(frames, panel.key());
        series(chart, panel.key(), frames, shown, panel.key())
                .setMarker(SeriesMarkers.CIRCLE)
                .setMarkerColor(INK)
                .setLineColor(INK)
                .setShowInLegend(false);
        var bounded = having(frames, panel.limitKey());
        if (!bounded.isEmpty()) {
            series(chart, panel.limitName(), frames, bounded, panel.limitKey())
                    .setMarker(SeriesMarkers.NONE)
                    .setLineColor(Color.GRAY);
        }
        var flagged = shown.stream()
                .filter(i -> value(frames, i, "dropped") + value(frames, i, "damaged") > 0)
                .toList();
        if (!flagged.isEmpty() && panel.key().equals("bytes")) {
            series(chart, "dropped or damaged", frames, flagged, panel.key())
                    .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
                    .setMarker(SeriesMarkers.SQUARE)
                    .setMarkerColor(WARNING);
        }
        double most = IntStream.range(0, frames.size())
                .mapToDouble(i -> Math.max(value(frames, i, panel.key()), value(frames, i, panel.limitKey())))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        // A legend has its own room above the figures.
        boolean legend = chart.getSeriesMap().size() > 1;
        style.setYAxisMax((legend ? 1.5 : 1.1) * Math.max(most, 1));
        style.setLegendVisible(legend);
        return chart;
    }

    private static XYSeries series(
            XYChart chart, String name, List<Map<String, Number>> frames, List<Integer> which, String key) {
        var series = chart.addSeries(
                name,
                which.stream().mapToDouble(i -> i + 1).toArray(),
                which.stream().mapToDouble(i -> value(frames, i, key)).toArray());
        series.setLineStyle(new BasicStroke(1.5f));
        return series;
    }

    private static List<Integer> having(List<Map<String, Number>> frames, String key) {
        return IntStream.range(0, frames.size())
                .filter(i -> frames.get(i).containsKey(key) && Double.isFinite(value(frames, i, key)))
                .boxed()
                .toList();
    }

    private static double value(List<Map<String, Number>> frames, int index, String key) {
        return frames.get(index).getOrDefault(key, 0).doubleValue();
    }
}
