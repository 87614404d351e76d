namespace Porch.Themes.Tests;

public class IconTests
{
    private static readonly (string Name, Shape Shape)[] All =
        [.. typeof(Icons).GetProperties().Select(property => (property.Name, (Shape)property.GetValue(null)))];

    [Fact]
    public void Every_icon_is_distinct_and_keeps_clear_of_the_edge()
    {
        var masks = new ShapeMasks();

        Assert.Distinct(All.Select(icon => Convert.ToHexString(masks.Of(icon.Shape, 16).Coverage)));
        Assert.All(All, icon =>
        {
            byte[] coverage = masks.Of(icon.Shape, 24).Coverage;
            var edge = Enumerable.Range(0, 24).SelectMany(i => new[] { i, (23 * 24) + i, 24 * i, (24 * i) + 23 });
            Assert.True(edge.All(i => coverage[i] < 16), icon.Name);
            Assert.Contains(byte.MaxValue, coverage);
        });
    }

    [Fact]
    public void A_line_on_the_grid_covers_whole_pixels()
    {
        byte[] coverage = new ShapeMasks().Of(Icons.Minus, 24).Coverage;

        Assert.Equal([0, 255, 255, 0], Enumerable.Range(10, 4).Select(y => (int)coverage[(y * 24) + 12]));
    }

    [Theory]
    [InlineData("")]
    [InlineData("banana")]
    [InlineData("M1 2L")]
    public void Bad_path_data_is_refused(string data) =>
        Assert.Contains("is not SVG path data", Assert.Throws<FormatException>(() => Shape.Stroked(data)).Message);

    [Theory]
    [InlineData("M0 0L1e38 1e38L-1e38 5z")]
    [InlineData("M5 5")]
    [InlineData("M-900 -900h5v5z")]
    public void A_degenerate_path_stays_inside_its_square(string data)
    {
        Assert.Equal(new Size(20, 20), new ShapeMasks().Of(Shape.Stroked(data), 20).Size);
        Assert.Equal(new Size(200, 200), new ShapeMasks().Of(Shape.Filled(data), 200).Size);
    }

    [Fact]
    public async Task The_small_sizes_match_their_golden()
    {
        using var app = TestApp.Start(new Canvas((painter, theme) =>
        {
            foreach (var (index, icon) in All.Index())
            {
                var cell = new Rect(8 + (index % 8 * 28), 4 + (index / 8 * 26), 28, 26);
                painter.DrawShape(icon.Shape, cell.Centered(new Size(20, 20)), theme.Colors.Text);
                painter.DrawShape(icon.Shape, cell.Offset(new Point(0, 158)).Centered(new Size(16, 16)), theme.Colors.Text);
            }
        }));

        await app.VerifyGlass("icons.20-and-16");
    }
}
